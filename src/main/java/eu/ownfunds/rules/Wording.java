package eu.ownfunds.rules;

import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.check.Layout;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Shorthand;
import eu.ownfunds.rules.check.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rule's text without its head, comments, spaces and the names of its variables, so that two can be compared. */
public record Wording(String conditions, String consequence) {
    private static final Wording NONE = new Wording("", "");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
    private static final Pattern VALUE =
            Pattern.compile("(?:Rate\\.|Money\\.|Dates\\.|euros)\\w*(?:\\([^()]*\\))?|(?<![\\w$])\\d+");
    private static final Pattern LABEL =
            Pattern.compile("(?:Reason|CoverageKind)\\.\\w+|(?<=,)\"[^\"]*\"|\\.about\\(\\$\\d+\\)");

    /** The wording of each rule of a file, by its line. */
    public static Map<Integer, Wording> allIn(String text) {
        Source source = new Source(Shorthand.expand(text));
        Map<Integer, Wording> wordings = new HashMap<>();
        for (Layout.Rule rule : new Layout(source, new Mistakes("")).sound()) {
            Map<String, Integer> variables = new HashMap<>();
            wordings.put(
                    source.line(rule.whole().start()),
                    new Wording(
                            plain(source, rule.conditions(), variables), plain(source, rule.consequence(), variables)));
        }
        return wordings;
    }

    public static Wording of(RuleSource rule, Map<Integer, Wording> ofFile) {
        return ofFile.getOrDefault(rule.line(), NONE);
    }

    private static String plain(Source source, Source.Span span, Map<String, Integer> variables) {
        return VARIABLE.matcher(source.bare().substring(span.start(), span.end()))
                .replaceAll(name -> Matcher.quoteReplacement(
                        "$" + variables.computeIfAbsent(name.group(), unused -> variables.size())))
                .replaceAll("\\s+", "");
    }

    public boolean mentions(String word) {
        return conditions.contains(word) || consequence.contains(word);
    }

    /** Whether they work out the same amount from the same facts, under whatever name or reason. */
    public boolean isCopyOf(Wording other) {
        return conditions.equals(other.conditions)
                && LABEL.matcher(consequence)
                        .replaceAll("")
                        .equals(LABEL.matcher(other.consequence).replaceAll(""));
    }

    /** Whether they do the same to the same facts, but for the numbers in what they insert. */
    public boolean isVersionOf(Wording other) {
        return conditions.equals(other.conditions) && masked(consequence).equals(masked(other.consequence));
    }

    /** Whether they differ only in numbers, and among the conditions only in one limit. */
    public boolean movesLimitOf(Wording other) {
        return masked(consequence).equals(masked(other.consequence))
                && VALUE.matcher(conditions).results().anyMatch(value -> {
                    String before = conditions.substring(0, value.start());
                    String after = conditions.substring(value.end());
                    return before.matches(".*[<>]=?(?:[$\\w.()]*\\()?")
                            && other.conditions.matches(
                                    Pattern.quote(before) + "(?:" + VALUE + ")" + Pattern.quote(after));
                });
    }

    private static String masked(String text) {
        return VALUE.matcher(text).replaceAll("#");
    }
}
