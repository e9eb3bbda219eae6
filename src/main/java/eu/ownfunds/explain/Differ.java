package eu.ownfunds.explain;

import eu.ownfunds.corep.CorepReview;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.Run;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.Difference;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import eu.ownfunds.support.Futures;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** Assesses one input under two sets of rules. The two runs keep in step, so neither's results pile up in memory. */
public final class Differ {
    private static final int WAITING_INSTALMENTS = 4;

    /** The instalments of the run before, then an empty one when it ends in any way. */
    private final BlockingQueue<Optional<Map<String, Results>>> earlier = new ArrayBlockingQueue<>(WAITING_INSTALMENTS);

    private final Dataset input;
    private final LocalDate date;
    private final int threads;
    private final FutureTask<Ending> runBefore;
    private volatile boolean abandoned;

    private record Ending(Summary summary, Map<String, Results> last) {}

    private Differ(RuleSet before, Dataset input, LocalDate date, int threads) {
        this.threads = threads;
        this.input = input;
        this.date = date;
        this.runBefore = new FutureTask<>(() -> {
            try {
                return run(before, instalment -> handOver(Optional.of(instalment)));
            } finally {
                if (!abandoned) {
                    handOver(Optional.empty());
                }
            }
        });
    }

    /**
     * What changes from one set of rules to another.
     *
     * @param limit how many subjects, figures and findings to list; the rest are counted
     */
    public static Difference between(
            RuleSet before, RuleSet after, Dataset input, LocalDate date, int limit, int threads) {
        Comparison comparison = new Comparison(new Blame(before, after), limit);
        if (before.equals(after)) {
            // As when the workbench opens: nothing can have moved, so one run will do.
            Summary summary = new Run(after, date, threads, new ResultListener() {}).assess(input, new CorepReview());
            return comparison.difference(summary, summary);
        }
        return new Differ(before, input, date, Math.max(1, threads / 2)).compareWith(after, comparison);
    }

    private Difference compareWith(RuleSet after, Comparison comparison) {
        Thread thread = new Thread(runBefore, "ownfunds-before");
        thread.setDaemon(true);
        thread.start();
        try {
            Ending current = run(after, instalment -> comparison.add(nextBefore(), instalment));
            Ending old = endBefore();
            comparison.add(old.last(), current.last());
            return comparison.difference(old.summary(), current.summary());
        } finally {
            abandoned = true;
            runBefore.cancel(true);
        }
    }

    private Ending run(RuleSet rules, Consumer<Map<String, Results>> sink) {
        Instalments instalments = new Instalments(input, sink);
        Summary summary = new Run(rules, date, threads, instalments).assess(input, new CorepReview());
        return new Ending(summary, instalments.last());
    }

    private void handOver(Optional<Map<String, Results>> instalment) {
        try {
            earlier.put(instalment);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private Map<String, Results> nextBefore() {
        try {
            return earlier.take().orElseThrow(() -> {
                endBefore(); // throws what ended it early
                return new IllegalStateException("two runs on one input gave different numbers of exposures");
            });
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private Ending endBefore() {
        try {
            return Futures.resultOf(runBefore);
        } catch (RulesException e) {
            throw e.inRulesBefore();
        }
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("the comparison was interrupted");
    }
}
