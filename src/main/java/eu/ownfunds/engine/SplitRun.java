package eu.ownfunds.engine;

import eu.ownfunds.dataset.Batches;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;

/**
 * The three steps of a {@link Run}, for a loan book that lies in parts, perhaps on several machines. A part is a dataset
 * with some whole obligors and every table outside the book. What passes between the steps is serializable, and adds up
 * exactly in any order. Every step must have the same rules and date.
 */
public final class SplitRun {
    private final RuleSet rules;
    private final LocalDate date;

    /** What the first pass found in some parts. */
    public static final class FirstPass implements Serializable {
        public static final FirstPass NONE = new FirstPass(0, false, Set.of(), BookSums.Packed.NONE);

        private static final long serialVersionUID = 1;

        private final long exposures;
        private final boolean hasExpectedLoss;
        private final Set<String> extraColumns;
        private final BookSums.Packed tallies;

        private FirstPass(long exposures, boolean hasExpectedLoss, Set<String> extraColumns, BookSums.Packed tallies) {
            this.exposures = exposures;
            this.hasExpectedLoss = hasExpectedLoss;
            this.extraColumns = new TreeSet<>(extraColumns);
            this.tallies = tallies;
        }

        public FirstPass plus(FirstPass other) {
            Set<String> columns = new TreeSet<>(extraColumns);
            columns.addAll(other.extraColumns);
            return new FirstPass(
                    exposures + other.exposures,
                    hasExpectedLoss || other.hasExpectedLoss,
                    columns,
                    tallies.plus(other.tallies));
        }
    }

    /** What the assessment of some parts adds up to. */
    public static final class Sums implements Serializable {
        public static final Sums NONE = new Sums(BookSums.Packed.NONE, Headlines.Counts.NONE);

        private static final long serialVersionUID = 1;

        private final BookSums.Packed amounts;
        private final Headlines.Counts counts;

        private Sums(BookSums.Packed amounts, Headlines.Counts counts) {
            this.amounts = amounts;
            this.counts = counts;
        }

        public Sums plus(Sums other) {
            return new Sums(amounts.plus(other.amounts), counts.plus(other.counts));
        }
    }

    /** Throws {@link InputException} where no rule applies on the date. */
    public SplitRun(RuleSet rules, LocalDate date) {
        this.rules = rules;
        this.date = date;
        run(new ResultListener() {}).checkDate();
    }

    /**
     * The first pass over one part.
     *
     * @param expectedLossElsewhere false only where it is certain that no other part has an expected loss
     */
    public FirstPass firstPass(Dataset part, boolean expectedLossElsewhere) {
        Batches book = part.batches();
        BookSums tallies = new BookSums();
        Run run = run(new ResultListener() {});
        if (book.exposures() > 0 && run.needsFirstPass(expectedLossElsewhere || book.hasExpectedLoss())) {
            tallies = run.firstPass(book, run.setting(part, book.exposures()));
        }
        return new FirstPass(
                book.exposures(), book.hasExpectedLoss(), part.extraColumns(), tallies.packed(rules.rules()));
    }

    /** Sends the results of one part to the listener, given the first pass over all. */
    public Sums assess(Dataset part, FirstPass all, ResultListener listener) {
        if (part.batches().exposures() == 0) {
            return Sums.NONE;
        }
        Run run = run(listener);
        BookSums first = sumsOf(all, run);
        Run.Setting setting = run.setting(part, all.exposures);
        BookSums sums = run.assessBook(part.batches(), setting, first, run.told(setting, first));
        return new Sums(sums.packed(rules.rules()), run.headlines().counts());
    }

    /** Sends the institution's own results to the listener, given both steps over all parts, and sums everything up. */
    public Summary conclude(Dataset institution, FirstPass all, Sums sums, ResultListener listener) {
        Run run = run(listener);
        Set<String> extraColumns = new TreeSet<>(all.extraColumns);
        extraColumns.addAll(institution.extraColumns());
        run.warnOfMissing(extraColumns);
        run.headlines().add(sums.counts);
        Run.Setting setting = run.setting(institution, all.exposures);
        if (all.exposures == 0) {
            return run.conclude(institution, setting);
        }
        BookSums first = sumsOf(all, run);
        return run.conclude(
                institution, setting, first, run.told(setting, first), sums.amounts.unpacked(rules.rules()));
    }

    private BookSums sumsOf(FirstPass all, Run run) {
        return run.needsFirstPass(all.hasExpectedLoss) ? all.tallies.unpacked(rules.rules()) : new BookSums();
    }

    private Run run(ResultListener listener) {
        return new Run(rules, date, 1, listener);
    }
}
