package eu.ownfunds.engine.compile;

import com.github.javaparser.ast.type.PrimitiveType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A second copy of the compilers, which takes no notice of the default locale. Drools and JavaParser change the case of
 * names by it, so that in Turkish {@code int} loses its dot; and the default is the host's, not ours to set.
 */
final class LocaleFreeLoader extends ClassLoader {
    /** The compilers and our code that calls them, but not the types that both copies must share. */
    private static final Pattern COPIED = Pattern.compile("(org\\.(drools|kie|eclipse\\.jdt)|com\\.github\\.javaparser"
            + "|eu\\.ownfunds(?!\\.(facts|results|errors|arithmetic|support)\\.))\\..*");

    private static final String LOCALE = "Ljava/util/Locale;";

    static final LocaleFreeLoader INSTANCE = new LocaleFreeLoader();

    private LocaleFreeLoader() {
        super(LocaleFreeLoader.class.getClassLoader());
    }

    /** Whether the locale has letters or digits of its own, or had when JavaParser was loaded. */
    static boolean isNeeded() {
        Locale locale = Locale.getDefault();
        return !"I".toLowerCase(locale).equals("i")
                || !String.format(Locale.getDefault(Locale.Category.FORMAT), "%d", 1)
                        .equals("1")
                || !PrimitiveType.Primitive.INT.asString().equals("int");
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!COPIED.matcher(name).matches()) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = rewritten(new ClassReader(file));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] rewritten(ClassReader reader) {
        ClassWriter writer = new ClassWriter(0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String name,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] exceptions) {
                        return new InRootLocale(super.visitMethod(access, name, descriptor, signature, exceptions));
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Gives {@link Locale#ROOT} to each call of {@code String} that would take the default. */
    private static final class InRootLocale extends MethodVisitor {
        InRootLocale(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            boolean byDefault = owner.equals("java/lang/String")
                    && name.matches("toLowerCase|toUpperCase|format")
                    && !descriptor.contains(LOCALE);
            if (byDefault) {
                super.visitFieldInsn(Opcodes.GETSTATIC, "java/util/Locale", "ROOT", LOCALE);
            }
            if (byDefault && name.equals("format")) { // the locale goes beneath the two other arguments
                super.visitInsn(Opcodes.DUP_X2);
                super.visitInsn(Opcodes.POP);
            }
            String called = byDefault ? "(" + LOCALE + descriptor.substring(1) : descriptor;
            super.visitMethodInsn(opcode, owner, name, called, isInterface);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + 2, locals);
        }
    }
}
