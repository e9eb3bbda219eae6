package eu.ownfunds.results;

import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Difference.Cause;
import eu.ownfunds.results.Difference.Change;
import eu.ownfunds.results.Difference.FindingChange;
import eu.ownfunds.results.Difference.Listed;
import eu.ownfunds.results.Difference.Move;
import eu.ownfunds.results.Difference.StatusChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays a difference out as lines for a terminal. The caller makes them safe to print. */
final class DifferenceText {
    private static final int MOST_FOLLOWERS = 3;

    private final List<String> lines = new ArrayList<>();

    private DifferenceText() {}

    static List<String> lines(Difference difference) {
        DifferenceText text = new DifferenceText();
        text.totals(difference);
        if (difference.nothingMoved()) {
            text.lines.addAll(List.of("", "Between the two sets of rules, nothing moved."));
        }
        text.section("Subjects that moved, largest first", difference.moves(), text::move);
        text.section("Other figures that moved", difference.figures(), change -> text.lines.add("  " + change(change)));
        text.section(
                "Changes of status",
                new Listed<>(difference.statuses(), difference.statuses().size()),
                text::status);
        text.section("Findings", difference.findings(), text::finding);
        return List.copyOf(text.lines);
    }

    private void totals(Difference difference) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("At " + difference.date(), "Before", "After", "Change")));
        difference
                .totals()
                .forEach(total ->
                        rows.add(List.of(total.label(), side(total.before()), side(total.after()), total.byInWords())));
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, row.size())
                    .mapToObj(column -> {
                        int width = rows.stream()
                                .mapToInt(each -> each.get(column).length())
                                .max()
                                .orElse(0);
                        String padding = " ".repeat(width - row.get(column).length());
                        return column == 0 ? row.get(column) + padding : padding + row.get(column);
                    })
                    .collect(Collectors.joining("   "))
                    .stripTrailing());
        }
    }

    private <T> void section(String title, Listed<T> listed, Consumer<T> write) {
        if (listed.count() > 0) {
            lines.addAll(List.of("", title + " (" + Counts.of(listed.count()) + ")"));
            listed.shown().forEach(write);
        }
        if (listed.unlisted() > 0) {
            lines.add("  and " + Counts.of(listed.unlisted()) + " more; a greater --top shows more");
        }
    }

    private void move(Move move) {
        String subject = move.subject().isEmpty() ? "The institution" : move.subject();
        lines.add("  " + subject + ": " + change(move.changes().get(0)));
        move.changes().stream().skip(1).forEach(change -> lines.add("      " + change(change)));
        long changed = move.causes().stream()
                .filter(cause -> cause.how().isChangeOfRule())
                .count();
        long followers = move.causes().size() - changed;
        // One edit can set off a whole chain of unchanged rules, which would bury it.
        long shown =
                followers > MOST_FOLLOWERS && changed > 0 ? changed : changed + Math.min(followers, MOST_FOLLOWERS);
        for (Cause cause : move.causes().subList(0, (int) shown)) {
            lines.add("      " + Words.of(cause.how()).replace('_', ' ') + ": " + Phrases.rule(cause.rule()));
        }
        if (shown < move.causes().size()) {
            lines.add("      and " + Counts.of(move.causes().size() - shown, "unchanged rule")
                    + " behind it on one side only");
        } else if (move.causes().isEmpty()) {
            lines.add("      its own rules are unchanged; it follows from a change elsewhere");
        }
    }

    private static String change(Change change) {
        return change.label() + " " + side(change.before()) + " -> " + side(change.after())
                + (change.byInWords().isEmpty() ? "" : " (" + change.byInWords() + ")");
    }

    private static String side(@Nullable Object value) {
        return Objects.toString(value, "none");
    }

    private void status(StatusChange change) {
        Listed<String> exposures = change.exposures();
        lines.add("  " + Words.of(change.before()) + " -> " + Words.of(change.after()) + ": "
                + String.join(", ", exposures.shown())
                + (exposures.unlisted() == 0 ? "" : " and " + Counts.of(exposures.unlisted()) + " more"));
    }

    private void finding(FindingChange change) {
        String what = change.before() == null ? "appears" : change.after() == null ? "vanishes" : "changes";
        lines.add("  " + what + ": " + Words.of(change.severity()) + ", "
                + change.rule().article() + ": " + (change.after() == null ? change.before() : change.after()));
        if (change.before() != null && change.after() != null) {
            lines.add("      before: " + change.before());
        }
    }
}
