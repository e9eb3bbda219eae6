package eu.ownfunds.workbench;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.engine.Run;
import eu.ownfunds.explain.Explainer;
import eu.ownfunds.results.ResultListener;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What one set of rules makes of the input at one date. */
final class Outcome {
    private final RuleSet rules;
    private final Dataset input;
    private final LocalDate date;
    private final Moved moved;
    private @Nullable Ledger ledger;

    Outcome(RuleSet atStart, RuleSet rules, Dataset input, LocalDate date) {
        this.rules = rules;
        this.input = input;
        this.date = date;
        this.moved = Moved.between(atStart, rules, input, date);
    }

    Moved moved() {
        return moved;
    }

    Dataset input() {
        return input;
    }

    LocalDate date() {
        return date;
    }

    /** The rows of the result. They are gathered only once someone looks, so that a save does not wait for them. */
    synchronized Ledger ledger() {
        if (ledger == null) {
            ledger = Ledger.of(rows -> assess(input, rows));
        }
        return ledger;
    }

    /** Assesses the input, or a part of it. */
    void assess(Dataset rows, ResultListener listener) {
        new Run(rules, date, Runtime.getRuntime().availableProcessors(), listener).assess(rows);
    }

    Why explain(String id, int width) {
        boolean isSubject = !input.rowsAbout(id).isEmpty();
        return Why.of(Explainer.explain(rules, input, date, id, Why.extent(width)), isSubject);
    }
}
