package eu.ownfunds.rules;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.suppositions.Suppose;
import eu.ownfunds.rules.DeclaredClass.Component;
import eu.ownfunds.rules.check.Declaration;
import eu.ownfunds.rules.check.Declaration.Field;
import eu.ownfunds.rules.check.Hints;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Source;
import eu.ownfunds.support.Sha256;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;

/**
 * Gives a file the facts that it declares. One that a rule about exposures makes lives in the small sessions. In the
 * law, a declaration with the name and fields of a record of the vocabulary is that record, which house rules may use.
 */
public final class Declarations {
    private static final Map<String, Class<?>> PLAIN = Map.of(
            "Text", String.class,
            "String", String.class,
            "Date", LocalDate.class,
            "java.time.LocalDate", LocalDate.class,
            "boolean", boolean.class,
            "int", int.class,
            "long", long.class);

    private final RuleFile file;
    private final Source source;
    private final Mistakes mistakes;
    private final Map<String, Declaration> own = new LinkedHashMap<>();

    private Declarations(RuleFile file, Mistakes mistakes) {
        this.file = file;
        this.source = new Source(file.text());
        this.mistakes = mistakes;
    }

    /** The file with classes in place of its declarations; empty where one of them has a mistake. */
    public static Optional<RuleFile> resolve(RuleFile file, Mistakes mistakes) {
        return file.text().contains("declare") ? new Declarations(file, mistakes).resolve() : Optional.of(file);
    }

    private Optional<RuleFile> resolve() {
        int before = mistakes.count();
        List<Declaration> all = Declaration.allIn(source, mistakes);
        all.forEach(this::check);
        if (mistakes.count() > before) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(file.text());
        for (Declaration each : all) {
            Source.Span span = each.span();
            text.replace(
                    span.start(),
                    span.end(),
                    text.substring(span.start(), span.end()).replaceAll("(?s)[^\n]", " "));
        }
        RuleFile rules = file.reading(text.toString());
        return Optional.of(own.isEmpty() ? rules : placed(rules));
    }

    /** A rule that matches a fact of the book is a rule of the book, and so what it makes may be one too. */
    private RuleFile placed(RuleFile rules) {
        Set<String> inBook = new TreeSet<>();
        while (true) {
            RuleFile declaring = rules.declaring(types(inBook));
            if (!inBook.addAll(RuleReader.madeInBook(declaring))) {
                return declaring;
            }
        }
    }

    private void check(Declaration declared) {
        String name = declared.name();
        int before = mistakes.count();
        declared.fields().forEach(this::check);
        Optional<Class<?>> twin = Vocabulary.type(name);
        boolean same = mistakes.count() == before
                && twin.filter(type -> isSame(declared, type)).isPresent();
        if (own.containsKey(name)) {
            mistakes.add(declared.line(), "this file declares `" + name + "` twice");
        } else if (isTaken(name) || (same && file.house())) {
            mistakes.add(
                    declared.line(),
                    "every file knows `" + name
                            + "` already; use it with no `declare`, or give this fact another name");
        } else if (!same) {
            own.put(name, declared);
            if (!Pattern.compile("\\bnew\\s+" + name + "\\s*\\(")
                    .matcher(source.code())
                    .find()) {
                mistakes.add(
                        declared.line(),
                        "no rule of this file makes a `" + name + "`, and no other file can; write `insert(new " + name
                                + "(...));` in one");
            }
        }
    }

    /** A file's own fact may hide a derived fact of the law, but no table, word or part of the language. */
    private static boolean isTaken(String name) {
        return PLAIN.containsKey(name)
                || name.matches("Object|Long|Integer|Boolean|Number|Set|Math|InstitutionFigure")
                || Vocabulary.type(name)
                        .filter(type -> !type.isRecord()
                                || type.getPackage().equals(Money.class.getPackage())
                                || type.getPackage().equals(Suppose.class.getPackage()))
                        .isPresent();
    }

    private void check(Field field) {
        if (own.containsKey(field.type())) {
            return;
        }
        Optional<Class<?>> type = known(field);
        if (type.isEmpty()) {
            List<String> names = new ArrayList<>(PLAIN.keySet());
            names.addAll(Vocabulary.names());
            names.addAll(own.keySet());
            names.remove(field.type());
            String hint = Hints.of(field.type(), new TreeSet<>(names));
            mistakes.add(
                    field.line(),
                    "a field cannot be a `" + field.type() + "`; it is Money, Rate, Date, Text, boolean, int, long, a"
                            + " word, a row, a fact of the law or one that is declared above" + hint);
        } else if (type.get().isPrimitive() && field.mayBeEmpty()) {
            mistakes.add(field.line(), "a flag or a whole number is never empty; take out `or empty`");
        }
    }

    /** A list could be changed after the fact is made, so it is no field. */
    private static Optional<Class<?>> known(Field field) {
        return Optional.<Class<?>>ofNullable(PLAIN.get(field.type()))
                .or(() -> Vocabulary.type(field.type()))
                .filter(type -> type != List.class && !type.isAnnotationPresent(Internal.class));
    }

    private boolean isSame(Declaration declared, Class<?> type) {
        return type.isRecord()
                && declared.fields().stream().noneMatch(field -> own.containsKey(field.type()))
                && Arrays.stream(type.getRecordComponents())
                        .map(each -> each.getName() + " " + each.getType().getName())
                        .toList()
                        .equals(declared.fields().stream()
                                .map(each -> each.name() + " "
                                        + known(each).orElseThrow().getName())
                                .toList());
    }

    private DeclaredTypes types(Set<String> inBook) {
        String hash = Sha256.of(List.of(file.path(), own.toString(), inBook.toString()));
        String prefix = DeclaredTypes.PACKAGES + hash.substring(0, 32) + ".";
        Map<String, DeclaredClass> written = new HashMap<>();
        Map<String, byte[]> classes = new HashMap<>();
        own.forEach((name, declared) -> {
            DeclaredClass made = new DeclaredClass(
                    Type.getObjectType((prefix + name).replace('.', '/')),
                    declared.fields().stream()
                            .map(field -> component(field, written))
                            .toList(),
                    inBook.contains(name));
            written.put(name, made);
            classes.put(prefix + name, made.bytes());
        });
        return DeclaredTypes.of(classes);
    }

    private static Component component(Field field, Map<String, DeclaredClass> above) {
        if (above.containsKey(field.type())) {
            DeclaredClass fact = Objects.requireNonNull(above.get(field.type()));
            return new Component(
                    field.name(),
                    fact.type(),
                    field.mayBeEmpty(),
                    fact.subject().isPresent());
        }
        Class<?> type = known(field).orElseThrow();
        return new Component(
                field.name(), Type.getType(type), field.mayBeEmpty(), Subject.class.isAssignableFrom(type));
    }
}
