package eu.ownfunds.rules;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypeReference;

/**
 * Writes the record for a declared fact. It has no code of the rule file's, so the {@code Sandbox} need not read it.
 *
 * @param inBook whether it lives in the small sessions
 */
record DeclaredClass(Type type, List<Component> components, boolean inBook) {
    private static final Type TEXT = Type.getType(String.class);
    private static final Handle OBJECT_METHODS = new Handle(
            Opcodes.H_INVOKESTATIC,
            "java/lang/runtime/ObjectMethods",
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/TypeDescriptor;"
                    + "Ljava/lang/Class;Ljava/lang/String;[Ljava/lang/invoke/MethodHandle;)Ljava/lang/Object;",
            false);

    /** One field, and whether its value is something that a result can be about. */
    record Component(String name, Type type, boolean mayBeEmpty, boolean isSubject) {}

    /** The field that says what the fact is about: {@code subject}, or else the first id, row or fact with a subject. */
    Optional<Component> subject() {
        return Stream.concat(
                        components.stream().filter(each -> each.name().equals("subject")),
                        components.stream()
                                .filter(each -> each.isSubject()
                                        || (each.type().equals(TEXT)
                                                && each.name().endsWith("Id"))))
                .filter(each -> !each.mayBeEmpty())
                .findFirst();
    }

    byte[] bytes() {
        ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        List<String> kinds = new ArrayList<>();
        subject().ifPresent(unused -> kinds.add(Type.getInternalName(Subject.class)));
        if (inBook) {
            kinds.add(Type.getInternalName(InBook.class));
        }
        out.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_RECORD,
                type.getInternalName(),
                null,
                "java/lang/Record",
                kinds.toArray(String[]::new));
        for (Component each : components) {
            String descriptor = each.type().getDescriptor();
            out.visitRecordComponent(each.name(), descriptor, null).visitEnd();
            out.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, each.name(), descriptor, null, null)
                    .visitEnd();
            accessor(out, each);
        }
        if (components.stream().noneMatch(each -> each.name().equals("subject"))) {
            subject().ifPresent(source -> subjectFrom(out, source));
        }
        constructor(out);
        byComponents(out, "toString", TEXT);
        byComponents(out, "hashCode", Type.INT_TYPE);
        byComponents(out, "equals", Type.BOOLEAN_TYPE, Type.getType(Object.class));
        out.visitEnd();
        return out.toByteArray();
    }

    private void accessor(ClassWriter out, Component each) {
        MethodVisitor code = method(out, each.name(), each.type());
        if (each.mayBeEmpty()) {
            int result =
                    TypeReference.newTypeReference(TypeReference.METHOD_RETURN).getValue();
            code.visitTypeAnnotation(result, null, Type.getDescriptor(Nullable.class), true)
                    .visitEnd();
        }
        read(code, each);
        finish(code, each.type());
    }

    private void subjectFrom(ClassWriter out, Component source) {
        MethodVisitor code = method(out, "subject", TEXT);
        read(code, source);
        if (source.isSubject()) {
            code.visitMethodInsn(
                    Opcodes.INVOKEINTERFACE,
                    Type.getInternalName(Subject.class),
                    "subject",
                    Type.getMethodDescriptor(TEXT),
                    true);
        }
        finish(code, TEXT);
    }

    private void constructor(ClassWriter out) {
        MethodVisitor code = method(
                out,
                "<init>",
                Type.VOID_TYPE,
                components.stream().map(Component::type).toArray(Type[]::new));
        code.visitCode();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Record", "<init>", "()V", false);
        int slot = 1;
        for (Component each : components) {
            if (each.type().getSort() == Type.OBJECT && !each.mayBeEmpty()) {
                code.visitVarInsn(Opcodes.ALOAD, slot);
                code.visitLdcInsn("the field `" + each.name() + "` is given nothing, and is not declared `or empty`");
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        "java/util/Objects",
                        "requireNonNull",
                        "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;",
                        false);
                code.visitInsn(Opcodes.POP);
            }
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(each.type().getOpcode(Opcodes.ILOAD), slot);
            code.visitFieldInsn(
                    Opcodes.PUTFIELD,
                    type.getInternalName(),
                    each.name(),
                    each.type().getDescriptor());
            slot += each.type().getSize();
        }
        finish(code, Type.VOID_TYPE);
    }

    /** One of the methods that Java gives to every record. */
    private void byComponents(ClassWriter out, String name, Type result, Type... parameters) {
        MethodVisitor code = method(out, name, result, parameters);
        code.visitCode();
        for (int slot = 0; slot <= parameters.length; slot++) {
            code.visitVarInsn(Opcodes.ALOAD, slot);
        }
        List<Object> arguments = new ArrayList<>(
                List.of(type, components.stream().map(Component::name).collect(Collectors.joining(";"))));
        components.forEach(each -> arguments.add(new Handle(
                Opcodes.H_GETFIELD,
                type.getInternalName(),
                each.name(),
                each.type().getDescriptor(),
                false)));
        Type[] given = Stream.concat(Stream.of(type), Stream.of(parameters)).toArray(Type[]::new);
        code.visitInvokeDynamicInsn(name, Type.getMethodDescriptor(result, given), OBJECT_METHODS, arguments.toArray());
        finish(code, result);
    }

    private static MethodVisitor method(ClassWriter out, String name, Type result, Type... parameters) {
        return out.visitMethod(Opcodes.ACC_PUBLIC, name, Type.getMethodDescriptor(result, parameters), null, null);
    }

    private void read(MethodVisitor code, Component each) {
        code.visitCode();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(
                Opcodes.GETFIELD,
                type.getInternalName(),
                each.name(),
                each.type().getDescriptor());
    }

    private static void finish(MethodVisitor code, Type result) {
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
