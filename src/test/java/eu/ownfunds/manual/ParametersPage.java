package eu.ownfunds.manual;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes every factor, threshold, period and cut-off date that stands in a rule. */
final class ParametersPage {
    private static final Pattern MEANINGLESS = Pattern.compile("(?m)^.*// Any value here would do.*$");
    private static final Pattern LITERAL = Pattern.compile("(?:Rate|Money|Dates)\\.of\\(\"?([-\\d.%]+)\"?\\)");
    private static final Pattern EUROS = Pattern.compile("euros\\(\"(\\d+)\"\\)");
    private static final Pattern FRACTION = Pattern.compile("Rate\\.fraction\\((\\d+), (\\d+)\\)");
    private static final Pattern PERIOD = Pattern.compile("\\.(?:plus|minus)(Year|Month|Week|Day)s\\((\\d+)\\)");
    private static final Pattern PROSE = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|//.*");

    /** A value that was marked, a comparison with a count, or any other number with the word that takes it. */
    private static final Pattern VALUE = Pattern.compile(
            "«([^»]+)»|(\\w+(?:\\(\\))? (?:[<>=!]=?|in) (?:[1-9]\\d*+|\\(\\d[\\d, ]*\\))|\\w+\\([1-9]\\d*+\\))"
                    + "|(?<![\\w.$])([1-9]\\d*+)\\b");

    private ParametersPage() {}

    static String text(List<RuleFile> files) {
        StringBuilder page = new StringBuilder("""
                # Factors and thresholds

                Generated from the rules: every rate, amount, count, period and cut-off date that a rule states, in the order in which it states them. Zero is not listed. *From* and *until* are the first and the last reporting date on which the rule applies. To change a value, [edit its rule](../rules.md).
                """);
        for (Act act : Act.values()) {
            page.append(section(act.title(), files, act::has));
        }
        return page.append(section(
                        "Checks of the input", files, file -> file.path().startsWith("checks/")))
                .toString();
    }

    private static String section(String title, List<RuleFile> files, Predicate<RuleFile> belongs) {
        return "\n## " + title + "\n" + Markdown.head("Value", "From", "Until", "Paragraph", "Rule")
                + files.stream()
                        .filter(belongs)
                        .flatMap(file -> file.rules().stream())
                        .map(ParametersPage::row)
                        .collect(Collectors.joining());
    }

    private static String row(RuleFile.Rule rule) {
        String values = valuesIn(rule.body());
        return values.isEmpty()
                ? ""
                : Markdown.row(
                        values,
                        rule.source().appliesFrom().toString(),
                        rule.source().appliesUntil().map(LocalDate::toString).orElse(""),
                        rule.source().article(),
                        rule.link());
    }

    static String valuesIn(String body) {
        String text = MEANINGLESS.matcher(body).replaceAll("");
        text = LITERAL.matcher(text).replaceAll("«$1»");
        text = EUROS.matcher(text)
                .replaceAll(euros -> String.format(Locale.ROOT, "«EUR %,d»", Long.parseLong(euros.group(1))));
        text = FRACTION.matcher(text).replaceAll("«$1/$2»");
        text = PERIOD.matcher(text)
                .replaceAll(
                        period -> "«" + period.group(2) + " " + period.group(1).toLowerCase(Locale.ROOT)
                                + (period.group(2).equals("1") ? "»" : "s»"));
        return VALUE.matcher(PROSE.matcher(text).replaceAll(""))
                .results()
                .map(value -> value.group(2) == null ? value.group().replaceAll("[«»]", "") : "`" + value.group() + "`")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
