package eu.ownfunds.workbench;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.ResultPage;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What one set of rules makes of the input at one date. */
final class Outcome {
    private final OwnFunds rules;
    private final Input input;
    private final LocalDate date;
    private final Moved moved;
    private ResultPage.@Nullable Source pages;

    Outcome(OwnFunds atStart, OwnFunds rules, Input input, LocalDate date) {
        this.rules = rules;
        this.input = input;
        this.date = date;
        this.moved = Moved.between(atStart, rules, input, date);
    }

    Moved moved() {
        return moved;
    }

    Input input() {
        return input;
    }

    LocalDate date() {
        return date;
    }

    Page page(String table, String filter, int wanted) {
        return Page.of(
                pages().page(table, filter, wanted).orElseThrow(() -> Refused.bad("There is no table " + table + ".")));
    }

    /** The rows of the result. They are gathered only once someone looks, so that a save does not wait for them. */
    private synchronized ResultPage.Source pages() {
        if (pages == null) {
            pages = rules.browse(input, date);
        }
        return pages;
    }

    /** Assesses the input, or a part of it. */
    void assess(Input rows, ResultListener listener) {
        rules.assess(rows, date, listener);
    }

    Why explain(String id, int width) {
        boolean isSubject = !input.rowsAbout(id).isEmpty();
        return Why.of(rules.explain(input, date, id, Why.extent(width)), isSubject);
    }
}
