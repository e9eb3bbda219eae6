package eu.ownfunds.workbench;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.explain.Differ;
import eu.ownfunds.explain.Difference;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The money that the edits have moved, as the page shows it.
 *
 * @param subjects the first few of the {@code count} things that moved: subjects, largest first, then figures and
 *     findings
 * @param note why there is nothing to compare with, or empty
 */
record Moved(List<Total> totals, List<Subject> subjects, long count, String note) {
    private static final Map<String, String> FIGURES = Map.ofEntries(
            Map.entry("CET1", "cet1"),
            Map.entry("AT1", "at1"),
            Map.entry("Tier 1", "tier1"),
            Map.entry("Tier 2", "t2"),
            Map.entry("Own funds", "total"),
            Map.entry("CET1 ratio", "cet1_ratio"),
            Map.entry("Tier 1 ratio", "tier1_ratio"),
            Map.entry("Total capital ratio", "total_ratio"),
            Map.entry("Leverage ratio", "leverage_ratio"),
            Map.entry("Minimum coverage", "npe_minimum_coverage"),
            Map.entry("Shortfall", "npe_shortfall"));

    /** A headline figure; {@code id} is the name under which it is explained. */
    record Total(String id, String label, String before, String after, String change) {}

    /** One value of a subject on both sides, and the rules responsible. */
    record Subject(
            String id, String label, String what, String before, String after, String change, List<Rule> rules) {}

    /** A rule by its name, and its place if it still has one. */
    record Rule(String name, @Nullable Place place) {
        static Rule of(RuleSource rule) {
            return new Rule(rule.name(), Place.of(rule));
        }
    }

    /** Compares two sets of rules; where the earlier ones give no result, it shows the later ones alone. */
    static Moved between(RuleSet before, RuleSet after, Dataset input, LocalDate date) {
        try {
            return of(Differ.between(before, after, input, date, Differ.USUAL_LIMIT), "");
        } catch (RulesException | InputException e) {
            return of(
                    Differ.between(after, after, input, date, Differ.USUAL_LIMIT),
                    "The rules as they were at the start give no result, so there is nothing to compare with.");
        }
    }

    private static Moved of(Difference difference, String note) {
        List<Total> totals = difference.totals().stream()
                .map(total -> new Total(
                        FIGURES.getOrDefault(total.name(), ""), total.name(), total.before(), total.after(), by(total)))
                .toList();
        List<Subject> subjects = new ArrayList<>();
        difference.moves().shown().forEach(move -> subjects.add(subject(move)));
        for (Difference.Change figure : difference.figures().shown()) {
            subjects.add(new Subject(
                    figure.name(), figure.name(), "", figure.before(), figure.after(), by(figure), List.of()));
        }
        difference.findings().shown().forEach(finding -> subjects.add(subject(finding)));
        long count = difference.moves().count()
                + difference.figures().count()
                + difference.findings().count();
        return new Moved(totals, subjects, count, note);
    }

    private static String by(Difference.Change change) {
        return change.moved() && change.by().isEmpty() ? "changed" : change.by();
    }

    private static Subject subject(Difference.Move move) {
        Difference.Change first = move.changes().get(0);
        List<Difference.Cause> edited = move.causes().stream()
                .filter(cause -> cause.how().isChangeOfRule())
                .toList();
        List<Rule> rules = (edited.isEmpty() ? move.causes().stream().limit(1) : edited.stream())
                .map(cause -> cause.how() == Difference.How.REMOVED
                        ? new Rule("Removed: " + cause.rule().name(), null)
                        : Rule.of(cause.rule()))
                .toList();
        return new Subject(
                move.subject(), label(move.subject()), first.name(), first.before(), first.after(), by(first), rules);
    }

    private static Subject subject(Difference.FindingChange finding) {
        String how = finding.before() == null ? "gains" : finding.after() == null ? "loses" : "has a change in";
        String message = Objects.toString(finding.after() == null ? finding.before() : finding.after());
        return new Subject(
                finding.subject(),
                label(finding.subject()),
                how + " a finding (" + Words.of(finding.severity()) + "): " + message,
                "",
                "",
                "",
                List.of(Rule.of(finding.rule())));
    }

    private static String label(String subject) {
        return subject.isEmpty() ? "The institution" : subject;
    }
}
