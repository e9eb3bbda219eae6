package eu.ownfunds.workbench;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Difference;
import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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
    static Moved between(OwnFunds before, OwnFunds after, Input input, LocalDate date) {
        try {
            return of(after.diff(before, input, date), "");
        } catch (RulesException | InputException e) {
            return of(
                    after.diff(after, input, date),
                    "The rules as they were at the start give no result, so there is nothing to compare with.");
        }
    }

    private static Moved of(Difference difference, String note) {
        List<Total> totals = difference.totals().stream()
                .map(total ->
                        new Total(total.name(), total.label(), side(total.before()), side(total.after()), by(total)))
                .toList();
        List<Subject> subjects = new ArrayList<>();
        difference.moves().shown().forEach(move -> subjects.add(subject(move)));
        for (Difference.Change figure : difference.figures().shown()) {
            subjects.add(new Subject(
                    figure.name(),
                    figure.name(),
                    "",
                    side(figure.before()),
                    side(figure.after()),
                    by(figure),
                    List.of()));
        }
        difference.findings().shown().forEach(finding -> subjects.add(subject(finding)));
        long count = difference.moves().count()
                + difference.figures().count()
                + difference.findings().count();
        return new Moved(totals, subjects, count, note);
    }

    private static String side(@Nullable Object value) {
        return Objects.toString(value, "");
    }

    private static String by(Difference.Change change) {
        return change.moved() && change.byInWords().isEmpty() ? "changed" : change.byInWords();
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
                move.subject(),
                label(move.subject()),
                first.name(),
                side(first.before()),
                side(first.after()),
                by(first),
                rules);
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
