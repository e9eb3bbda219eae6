package eu.ownfunds.manual;

import eu.ownfunds.Editing;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.workbench.OfferedWords;
import eu.ownfunds.workbench.OfferedWords.Member;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the words that a rule can use: those that the editor offers, and the facts that rule files declare. */
final class VocabularyPage {
    private static final Pattern DECLARED = Pattern.compile("(?m)((?:^//.*\\n)*)^declare (\\w+).*\\n((?:.*\\n)*?)end$");
    private static final Map<String, String> PLAIN = Map.of("String", "Text", "LocalDate", "Date");
    private static final String FACTS = "eu.ownfunds.facts.";

    private VocabularyPage() {}

    static String text(List<RuleFile> files) {
        Map<String, Class<?>> classes =
                Editing.vocabulary().stream().collect(Collectors.toMap(Class::getSimpleName, type -> type));
        Map<String, StringBuilder> subjects = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (OfferedWords.Type word : OfferedWords.all()) {
            Class<?> type = classes.getOrDefault(word.name(), Object.class);
            if (!type.getPackageName().startsWith("java.") || type == Object.class) {
                subjects.computeIfAbsent(subjectOf(type), unused -> new StringBuilder())
                        .append(entry(word, type));
            }
        }
        StringBuilder page = new StringBuilder("""
                # The rules' vocabulary

                Generated from the declarations: every fact and word that [a rule](../rules.md) can use. After `when`, a field is its bare name, as in `Part(year == 3)`; after `then` it takes brackets, as in `$part.year()`. A `Date` has `plusDays`, `plusWeeks`, `plusMonths` and `plusYears`, the same with `minus`, `isBefore` and `isAfter`.

                """);
        page.append(subjects.keySet().stream()
                        .map(subject -> "[" + subject + "](#on-" + ManualTest.anchorOf(subject) + ") · ")
                        .collect(Collectors.joining()))
                .append("[Declared in a rule file](#declared-in-a-rule-file)\n");
        subjects.forEach((subject, entries) ->
                page.append("\n## On ").append(subject).append('\n').append(entries));
        page.append("\n## Declared in a rule file\n").append(Markdown.head("Fact", "Fields", "Meaning", "File"));
        files.forEach(file -> DECLARED.matcher(file.text()).results().forEach(fact -> page.append(row(fact, file))));
        return page.toString();
    }

    private static String subjectOf(Class<?> type) {
        String name = type.getPackageName();
        return name.startsWith(FACTS) ? name.substring(FACTS.length()).replace("cet1", "CET1") : "any subject";
    }

    private static String entry(OfferedWords.Type word, Class<?> type) {
        Optional<TableSchema> table =
                Tables.all().stream().filter(each -> each.type() == type).findFirst();
        List<String> columns = table.stream()
                .flatMap(each -> each.columns().stream())
                .map(column -> column.getter().getName())
                .toList();
        String about = table.map(each -> "A row of [" + each.name() + "](tables.md#" + each.name()
                        + "), with its columns in camel case.")
                .orElse(word.description());
        String members = word.members().stream()
                .filter(member -> !columns.contains(member.name()))
                .map(member -> line(word.name(), member))
                .collect(Collectors.joining());
        return "\n### " + word.name() + "\n\n" + (about + made(type)).strip() + "\n"
                + (members.isEmpty() ? "" : "\n" + members);
    }

    private static String made(Class<?> type) {
        return type.isRecord()
                ? Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .collect(Collectors.joining(", ", " `new " + type.getSimpleName() + "(", ")`"))
                : "";
    }

    private static String line(String owner, Member member) {
        String parameters = member.parameters().equals("()") && !member.isStatic() ? "" : plain(member.parameters());
        boolean constant = member.parameters().isEmpty() && member.type().equals(owner);
        return "- `" + (member.isStatic() ? owner + "." : "") + member.name() + parameters + "`"
                + (constant ? "" : " (" + plain(member.type()) + ")")
                + (member.description().isEmpty() ? "" : ": " + member.description()) + "\n";
    }

    private static String plain(String types) {
        return Pattern.compile("\\w+")
                .matcher(types)
                .replaceAll(type -> PLAIN.getOrDefault(type.group(), type.group()));
    }

    private static String row(MatchResult fact, RuleFile file) {
        return Markdown.row(
                "`" + fact.group(2) + "`",
                fact.group(3)
                        .lines()
                        .map(field -> field.replaceFirst("//.*", "").strip())
                        .filter(field -> !field.isEmpty())
                        .map(field -> "`" + field + "`")
                        .collect(Collectors.joining(", ")),
                fact.group(1).replaceAll("\\s*//\\s*", " ").strip(),
                "[" + file.path() + "](../../rules/" + file.path() + ")");
    }
}
