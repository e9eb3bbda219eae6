package eu.ownfunds.engine.compile;

import eu.ownfunds.rules.Vocabulary;
import eu.ownfunds.rules.check.Questions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What one method of a compiled rule file refers to, and the static type of each fact that it inserts. */
final class MethodScan extends MethodVisitor {
    private static final Set<String> UNKNOWN = Set.of("java.lang.Object");

    private final String name;
    private final boolean describesRule;
    private final List<String> texts = new ArrayList<>();
    private final Set<String> mentions = new HashSet<>();
    private final Set<String> inserted = new HashSet<>();
    private final Map<Integer, Set<String>> variables = new HashMap<>();
    private final Map<Label, Set<String>> arriving = new HashMap<>();

    /** The types that the value on top of the stack may have. */
    private Set<String> top = UNKNOWN;

    MethodScan(int access, String name, String descriptor) {
        super(Opcodes.ASM9);
        this.name = name;
        this.describesRule = descriptor.equals("()Lorg/drools/model/Rule;");
        int slot = (access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            variables.put(slot, Set.of(parameter.getClassName()));
            slot += parameter.getSize();
        }
    }

    String name() {
        return name;
    }

    boolean describesRule() {
        return describesRule;
    }

    /** For a method that describes a rule, the name that it gives it. */
    String ruleName() {
        return texts.get(texts.indexOf("") - 1);
    }

    /** The classes whose fields it reads, and as {@code class#method} the lambdas that it makes. */
    Set<String> mentions() {
        return mentions;
    }

    Set<String> inserted() {
        return inserted;
    }

    @Override
    public void visitLdcInsn(Object constant) {
        if (constant instanceof String text && !text.isEmpty()) {
            texts.add(text);
        }
        top = UNKNOWN;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean isInterface) {
        if (owner.equals("org/drools/model/Drools") && method.equals("insert")) {
            inserted.addAll(top);
        } else if (method.equals("rule") && descriptor.endsWith("/RuleBuilder;")) {
            texts.add(""); // marks the text before it as the rule's name
        }
        top = Set.of(
                (method.equals("<init>") ? Type.getObjectType(owner) : Type.getReturnType(descriptor)).getClassName());
        if (top.equals(UNKNOWN) && owner.startsWith("eu/ownfunds/facts/")) {
            top = Vocabulary.type(owner.substring(owner.lastIndexOf('/') + 1))
                    .flatMap(Questions::factOf)
                    .map(fact -> Set.of(fact.getName()))
                    .orElse(UNKNOWN);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
        mentions.add(owner.replace('/', '.'));
        top = UNKNOWN;
    }

    @Override
    public void visitInvokeDynamicInsn(String method, String descriptor, Handle bootstrap, Object... arguments) {
        for (Object argument : arguments) {
            if (argument instanceof Handle lambda) {
                mentions.add(lambda.getOwner().replace('/', '.') + "#" + lambda.getName());
            }
        }
        top = UNKNOWN;
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        if (opcode == Opcodes.ASTORE) {
            variables.merge(slot, top, MethodScan::either);
        }
        top = opcode == Opcodes.ALOAD ? variables.getOrDefault(slot, UNKNOWN) : UNKNOWN;
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        top = opcode == Opcodes.CHECKCAST ? Set.of(Type.getObjectType(type).getClassName()) : UNKNOWN;
    }

    @Override
    public void visitInsn(int opcode) {
        top = UNKNOWN;
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        arriving.merge(target, opcode == Opcodes.GOTO ? top : UNKNOWN, MethodScan::either);
        top = opcode == Opcodes.GOTO ? Set.of() : UNKNOWN;
    }

    /** Where paths join, as after "a ? b : c", the value may have come by either. */
    @Override
    public void visitLabel(Label label) {
        top = either(top, arriving.getOrDefault(label, Set.of()));
    }

    private static Set<String> either(Set<String> one, Set<String> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }
}
