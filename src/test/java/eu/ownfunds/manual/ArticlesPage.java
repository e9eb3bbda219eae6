package eu.ownfunds.manual;

import eu.ownfunds.cases.GoldenData;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the table of articles from the rules and the cases. */
final class ArticlesPage {
    private static final Pattern ASKS = Pattern.compile("\\.(requires|forbids)\\(|\\bAnswer\\.");
    private static final Pattern LEFT_OUT = Pattern.compile("(?ms)^// Left out: (.*?\\.)$");

    private ArticlesPage() {}

    static String text(List<RuleFile> files) {
        StringBuilder page = new StringBuilder("""
                # Articles

                Generated from the rules. An article's number leads to its text on EUR-Lex.

                - **Computed:** a rule that cites the paragraph works from dates, amounts and other facts.
                - **Asked:** a rule that cites it turns on a yes or no that the bank gives. A paragraph can be both.
                - **Left out:** what the head of the file says that it omits. A paragraph in no column is cited by no rule of this file.
                - **Dates:** the days on which one of the file's rules starts to apply or has ceased to.
                """);
        for (Act act : Act.values()) {
            page.append("\n## ")
                    .append(act.title())
                    .append('\n')
                    .append(Markdown.head(
                            "Article", "Subject", "Computed", "Asked", "Left out", "Dates", "Rules", "Cases"));
            files.stream().filter(act::has).forEach(file -> page.append(row(act, file)));
        }
        return page.toString();
    }

    private static String row(Act act, RuleFile file) {
        String heading = file.text().substring(0, file.text().indexOf('\n'));
        String cases = file.path().replace(".drl", ".yaml");
        Matcher leftOut = LEFT_OUT.matcher(file.text());
        Stream<LocalDate> dates = file.rules().stream()
                .map(RuleFile.Rule::source)
                .flatMap(rule -> Stream.concat(
                        Stream.of(rule.appliesFrom()), rule.appliesUntil().map(last -> last.plusDays(1)).stream()));
        return Markdown.row(
                "[" + Act.articleOf(file) + "](" + act.addressOf(file) + ")",
                heading.replaceFirst("^[^:]*: ", "").replaceFirst("\\.( .*)?$", ""),
                paragraphs(act, file, false),
                paragraphs(act, file, true),
                leftOut.find() ? leftOut.group(1).replace("\n//", "") : "",
                dates.distinct().sorted().map(LocalDate::toString).collect(Collectors.joining(", ")),
                "[" + file.rules().size() + "](../../rules/" + file.path() + ")",
                "[" + GoldenData.find(List.of(Path.of("testdata", cases))).size() + "](../../testdata/" + cases + ")");
    }

    private static String paragraphs(Act act, RuleFile file, boolean asked) {
        String article = "^" + act.name() + " " + Act.articleOf(file) + "(?=\\(|$)";
        return file.rules().stream()
                .filter(rule -> ASKS.matcher(rule.body()).find() == asked)
                .map(rule -> rule.source().article().replaceFirst(article, ""))
                .map(cited -> cited.isEmpty() ? "whole" : cited)
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
