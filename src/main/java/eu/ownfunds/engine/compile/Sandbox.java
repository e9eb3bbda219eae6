package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Watchdog;
import eu.ownfunds.rules.RuleFile;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Reads a compiled rule file before any of it is loaded. It refuses whatever the {@link AllowList} lacks, and makes
 * every loop, function and long value report to the {@link Watchdog}.
 */
final class Sandbox {
    private static final Pattern SCAFFOLDING =
            Pattern.compile("(Rules[0-9A-F]{32}(RuleMethods\\d+)?|DomainClassesMetadata[0-9A-F]{32}(\\$\\w+)?)");
    private static final Pattern HOLDS_FUNCTIONS = Pattern.compile("Rules[0-9A-F]{32}");
    private static final Pattern LAMBDA = Pattern.compile("P[0-9A-F]{2}/Lambda\\w+");
    private static final Pattern SAFE_SUPERTYPE = Pattern.compile(
            "java/lang/(Object|Enum)|java/io/Serializable|org/drools/model/(functions/\\w+|Model|DomainClassMetadata)|org/drools/modelcompiler/\\w+");

    private final RuleFile file;
    private final String ownPackage;
    private final Set<String> problems = new LinkedHashSet<>();

    private Sandbox(RuleFile file) {
        this.file = file;
        this.ownPackage = file.packageName().replace('.', '/') + "/";
    }

    /** The classes with their loops watched. What they must not do goes to {@code problems}. */
    static NavigableMap<String, byte[]> confine(
            RuleFile file, NavigableMap<String, byte[]> classes, List<String> problems) {
        Sandbox sandbox = new Sandbox(file);
        NavigableMap<String, byte[]> confined = new TreeMap<>();
        classes.forEach((name, bytes) -> {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(bytes).accept(sandbox.new ClassCheck(writer), 0);
            confined.put(name, writer.toByteArray());
        });
        confined.putAll(file.declared().classes());
        problems.addAll(sandbox.problems);
        return confined;
    }

    private void refuse(String what, String... words) {
        problems.add(file.problem(file.firstLineWith(List.of(words)), what));
    }

    private void checkMember(String owner, String name, String descriptor, boolean inScaffolding) {
        // A class of the file may only inherit from safe types, so its own members need no list; but for Object's.
        boolean own = (owner.startsWith(ownPackage) || file.declared().classes().containsKey(owner.replace('/', '.')))
                && AllowList.allows("eu/ownfunds/facts/", name + descriptor, false)
                && !name.matches("getDeclaringClass|describeConstable");
        if (!own && !AllowList.allows(owner, name + descriptor, inScaffolding)) {
            String type = owner.substring(owner.lastIndexOf('/') + 1);
            if (type.equals("Drools")) {
                refuse(
                        "a rule may only insert facts; it cannot " + name + " them, or reach the engine",
                        name,
                        "modify",
                        "retract",
                        "drools");
            } else {
                refuse(
                        "a rule may not use " + (name.equals("<init>") ? "new " + type : type + "." + name)
                                + "; it has the facts, amounts, rates, dates, texts and lists, and nothing of the computer",
                        name,
                        type);
            }
        }
    }

    private final class ClassCheck extends ClassVisitor {
        private String localName = "";

        ClassCheck(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visit(
                int version,
                int access,
                String name,
                @Nullable String signature,
                String superName,
                String[] interfaces) {
            localName = name.substring(ownPackage.length());
            Stream.concat(Stream.of(superName), Arrays.stream(interfaces))
                    .filter(type -> !SAFE_SUPERTYPE.matcher(type).matches())
                    .map(type -> type.substring(type.lastIndexOf('/') + 1))
                    .forEach(type -> refuse("a rule may not define a kind of " + type, type, "declare"));
            super.visit(version, access, name, signature, superName, interfaces);
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            if (name.equals("$deserializeLambda$")) {
                return null; // the compiler's, and never needed: it is dropped, not trusted
            }
            if ((access & (Opcodes.ACC_NATIVE | Opcodes.ACC_SYNCHRONIZED)) != 0 || name.equals("finalize")) {
                refuse("a rule may not define the method " + name, name);
            }
            // A rule's own code lands in a lambda class, in a lambda of the scaffolding, or in a function.
            boolean function = HOLDS_FUNCTIONS.matcher(localName).matches()
                    && (access & Opcodes.ACC_STATIC) != 0
                    && !name.equals("<clinit>");
            boolean inScaffolding =
                    SCAFFOLDING.matcher(localName).matches() && !name.startsWith("lambda$") && !function;
            boolean generatedMethod = name.matches(
                    "<init>|<clinit>|values|valueOf|test|apply|execute|getExpressionHash|predicateInformation");
            boolean mayRecurse = !inScaffolding && !(LAMBDA.matcher(localName).matches() && generatedMethod);
            return new CodeCheck(
                    super.visitMethod(access, name, descriptor, signature, exceptions),
                    inScaffolding,
                    mayRecurse,
                    name);
        }
    }

    private final class CodeCheck extends MethodVisitor {
        private final boolean inScaffolding;
        private final boolean mayRecurse;
        private final String method;
        private final Set<Label> passed = new HashSet<>();

        CodeCheck(MethodVisitor next, boolean inScaffolding, boolean mayRecurse, String method) {
            super(Opcodes.ASM9, next);
            this.inScaffolding = inScaffolding;
            this.mayRecurse = mayRecurse;
            this.method = method;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (mayRecurse) {
                tick();
            }
        }

        private void tick() {
            report("tick");
        }

        private void report(String name, Type... arguments) {
            String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, arguments);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Watchdog.class), name, descriptor, false);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            tickBefore(target);
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
            tickBefore(otherwise);
            tickBefore(targets);
            super.visitTableSwitchInsn(min, max, otherwise, targets);
        }

        @Override
        public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
            tickBefore(otherwise);
            tickBefore(targets);
            super.visitLookupSwitchInsn(otherwise, keys, targets);
        }

        /** A jump back to a place already passed is a loop. */
        private void tickBefore(Label... targets) {
            if (Arrays.stream(targets).anyMatch(passed::contains)) {
                tick();
            }
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
            if (!"java/lang/NoSuchFieldError".equals(type)) { // what a switch over an enum compiles to
                refuse(
                        "a rule may not catch a failure or take a lock, since either would hide it",
                        "try",
                        "synchronized");
            }
            super.visitTryCatchBlock(start, end, handler, type);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            checkMember(owner, name, descriptor, inScaffolding);
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            weighResultOf(descriptor);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            checkMember(owner, name, descriptor, inScaffolding);
            if (opcode == Opcodes.PUTSTATIC && !method.equals("<clinit>") && !name.startsWith("$SWITCH_TABLE$")) {
                refuse("a rule may not keep a value from one firing to the next", name);
            }
            super.visitFieldInsn(opcode, owner, name, descriptor);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            checkMember(bootstrap.getOwner(), "bootstrap ", bootstrap.getName(), inScaffolding);
            Arrays.stream(arguments).forEach(this::checkConstant);
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
            weighResultOf(descriptor);
        }

        private void weighResultOf(String descriptor) {
            Type result = Type.getReturnType(descriptor);
            if (!inScaffolding && Watchdog.weighs(result.getClassName())) {
                super.visitInsn(Opcodes.DUP);
                report("weigh", result);
            }
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + 1, locals); // for the copy that is weighed
        }

        @Override
        public void visitLdcInsn(Object constant) {
            checkConstant(constant);
            super.visitLdcInsn(constant);
        }

        private void checkConstant(Object constant) {
            if (constant instanceof Handle handle) {
                checkMember(handle.getOwner(), handle.getName(), handle.getDesc(), inScaffolding);
            } else if (constant instanceof ConstantDynamic dynamic) {
                refuse("a rule may not compute the constant " + dynamic.getName(), dynamic.getName());
            }
        }
    }
}
