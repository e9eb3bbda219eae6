package eu.ownfunds.workbench;

import eu.ownfunds.Editing;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Table;
import eu.ownfunds.results.Figure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that a rule can use, for the editor's completion. A table describes itself; any other description is the
 * Javadoc of the source, which the jar carries for this purpose.
 */
final class Completions {
    private static final String COMMENT = "/\\*\\*((?:[^*]++|\\*(?!/))*+)\\*/";
    private static final Pattern OF_TYPE = Pattern.compile("(?m)^" + COMMENT);
    private static final Pattern OF_MEMBER =
            Pattern.compile("(?m)^    " + COMMENT + "\\s*(?:@\\w[^\\n]*\\n\\s*)*[^(=,;\\n]*?(\\w+)\\s*[(=,;\\n]");
    private static final Pattern OF_COMPONENT = Pattern.compile("@param (\\w+) (.*?)(?= @param |$)");
    private static final Set<String> PLUMBING =
            Set.of("equals", "hashCode", "toString", "compareTo", "builder", "origin", "trace", "values", "valueOf");
    private static final List<Type> ALL = Editing.vocabulary().stream()
            .filter(Completions::isOffered)
            .flatMap(type -> type == Figure.class ? Stream.of(describe(type), ownFigure()) : Stream.of(describe(type)))
            .sorted(Comparator.comparing(Type::name))
            .toList();

    /** A fact or a kind of value; {@code type} says which table it is a row of, if any. */
    record Type(String name, String type, String description, List<Member> members) {}

    /** A field, a method or a constant, which has no parameters at all. */
    record Member(String name, String parameters, String type, String description, boolean isStatic) {}

    private Completions() {}

    static List<Type> all() {
        return ALL;
    }

    private static boolean isOffered(AnnotatedElement word) {
        return !word.isAnnotationPresent(Internal.class) && !word.isAnnotationPresent(Deprecated.class);
    }

    private static Type ownFigure() {
        return new Type(
                Editing.OWN_FIGURE,
                "",
                "The institution's own figure of a name: " + Editing.OWN_FIGURE + "(\"cet1\", $cet1 : amount).",
                describe(Figure.class).members().stream()
                        .filter(member -> Set.of("amount", "rate", "value").contains(member.name()))
                        .toList());
    }

    private static Type describe(Class<?> type) {
        String source = sourceOf(type);
        Matcher comment = OF_TYPE.matcher(source);
        String javadoc = comment.find() ? plain(comment.group(1)) : "";
        Map<String, String> described = new HashMap<>();
        OF_COMPONENT.matcher(javadoc).results().forEach(each -> described.put(each.group(1), each.group(2)));
        OF_MEMBER
                .matcher(source)
                .results()
                .forEach(each -> described.putIfAbsent(each.group(2), gist(plain(each.group(1)))));

        if (Examined.class.isAssignableFrom(type)) {
            OF_MEMBER
                    .matcher(sourceOf(Examined.class))
                    .results()
                    .forEach(each -> described.putIfAbsent(each.group(2), gist(plain(each.group(1)))));
        }

        Stream<Member> constants = Arrays.stream(type.getFields())
                .filter(Completions::isOffered)
                .map(field -> new Member(
                        field.getName(),
                        "",
                        field.getType().getSimpleName(),
                        described.getOrDefault(field.getName(), ""),
                        true));
        Stream<Member> methods = Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("eu.ownfunds.")
                        && !method.isBridge()
                        && isOffered(method)
                        && !PLUMBING.contains(method.getName()))
                .map(method -> member(method, described.getOrDefault(method.getName(), "")));
        List<Member> members = Stream.concat(constants, methods)
                .distinct()
                .sorted(Comparator.comparing(Member::name).thenComparing(Member::parameters))
                .toList();
        Table table = type.getAnnotation(Table.class);
        return table == null
                ? new Type(type.getSimpleName(), "", gist(javadoc), members)
                : new Type(type.getSimpleName(), "a row of " + table.name(), table.description(), members);
    }

    private static Member member(Method method, String javadoc) {
        Column column = method.getAnnotation(Column.class);
        return new Member(
                method.getName(),
                Arrays.stream(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")")),
                method.getReturnType().getSimpleName(),
                column == null ? javadoc : column.value(),
                Modifier.isStatic(method.getModifiers()));
    }

    private static String sourceOf(Class<?> type) {
        try {
            return Assets.read("words/"
                            + type.getName().replace("eu.ownfunds.", "").replace('.', '/') + ".java")
                    .orElse("");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plain(String javadoc) {
        return javadoc.replaceAll("\\s*\\n\\s*(?:\\* ?)?", " ")
                .replaceAll("\\{@\\w+ #?([^}]*)}", "$1")
                .replaceAll(" +", " ")
                .strip();
    }

    /** The first paragraph. */
    private static String gist(String javadoc) {
        return javadoc.replaceFirst(" ?(?:<p>|@param |@throws ).*", "");
    }
}
