package eu.ownfunds.engine.compile;

import eu.ownfunds.facts.Shared;
import eu.ownfunds.rules.Clause;
import eu.ownfunds.rules.DeclaredTypes;
import eu.ownfunds.rules.FactNames;
import eu.ownfunds.rules.ParsedRule;
import eu.ownfunds.rules.Vocabulary;
import eu.ownfunds.rules.check.Kinds;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Works out each rule's {@link Wiring}: what it requires from its text, and the rest from its compiled code. */
final class WiringReader {
    private WiringReader() {}

    /** The wiring of each rule of a file that has compiled, by the rule's name. */
    static Map<String, Wiring> read(CompiledFile file) {
        Map<String, List<MethodScan>> methods = new HashMap<>();
        file.classes().forEach((name, bytes) -> methods.put(name, scan(bytes)));
        Map<String, Wiring> wirings = new HashMap<>();
        Map<String, ParsedRule> rules = file.rules().stream().collect(Collectors.toMap(ParsedRule::name, rule -> rule));
        methods.forEach((owner, scans) -> scans.stream()
                .filter(MethodScan::describesRule)
                .forEach(factory -> {
                    Stream<MethodScan> reached = Stream.concat(
                            scans.stream().filter(scan -> factory.mentions().contains(owner + "#" + scan.name())),
                            factory.mentions().stream()
                                    .filter(name -> !name.equals(owner))
                                    .flatMap(name -> methods.getOrDefault(name, List.of()).stream()));
                    List<String> produces = reached.flatMap(scan -> scan.inserted().stream())
                            .flatMap(type -> kinds(type).stream())
                            .distinct()
                            .sorted()
                            .toList();
                    ParsedRule rule = Objects.requireNonNull(rules.get(factory.ruleName()), factory.ruleName());
                    wirings.put(
                            rule.name(),
                            new Wiring(
                                    owner + "#" + factory.name(), List.copyOf(required(rule.conditions())), produces));
                }));
        return wirings;
    }

    private static List<MethodScan> scan(byte[] classFile) {
        List<MethodScan> scans = new ArrayList<>();
        new ClassReader(classFile)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access,
                                    String name,
                                    String descriptor,
                                    @Nullable String signature,
                                    String @Nullable [] exceptions) {
                                scans.add(new MethodScan(access, name, descriptor));
                                return scans.get(scans.size() - 1);
                            }
                        },
                        ClassReader.SKIP_DEBUG);
        return scans;
    }

    /** Only a final class says what its instances are. */
    private static List<String> kinds(String className) {
        if (DeclaredTypes.isDeclared(className)) {
            return List.of(className);
        }
        return Vocabulary.type(className.substring(className.lastIndexOf('.') + 1))
                .filter(type -> Modifier.isFinal(type.getModifiers()))
                .map(FactNames::kindsOf)
                .orElse(List.of(Wiring.ANYTHING));
    }

    /** The types without which a condition cannot hold. Where in doubt, none: the rule is then always loaded. */
    private static Set<String> required(Clause condition) {
        Set<String> types = new TreeSet<>();
        if (condition instanceof Clause.Match match) {
            if (match.from().isEmpty() && Kinds.isOurs(match.type()) && !match.looksFor(Shared.class)) {
                types.add(FactNames.nameOf(match.type()));
            }
        } else if (condition instanceof Clause.Over over && over.word().equals("exists")) {
            types.addAll(required(over.body()));
        } else if (condition instanceof Clause.Group group) {
            group.members().forEach(each -> types.addAll(required(each)));
            if (!group.all()) {
                group.members().forEach(each -> types.retainAll(required(each)));
            }
        }
        return types;
    }
}
