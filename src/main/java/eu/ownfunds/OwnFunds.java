package eu.ownfunds;

import eu.ownfunds.corep.CorepReturn;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.engine.Run;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.output.ResultFile;
import eu.ownfunds.output.ResultFolder;
import eu.ownfunds.output.RunFiles;
import eu.ownfunds.report.Report;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Assesses a bank's facts under the law of a date. Immutable and safe to share between threads; loading the rules is
 * the costly part, so make one and keep it.
 *
 * <p>Every assessment throws {@link InputException} where a rule refuses the input, and
 * {@link eu.ownfunds.errors.RulesException} where
 * the rules leave a gap or contradict each other.
 */
public final class OwnFunds {
    private static final String REPORT = "report.html";

    private final RuleSet rules;
    private final int threads;

    private OwnFunds(RuleSet rules, int threads) {
        this.rules = rules;
        this.threads = threads;
    }

    /** An engine with the shipped rules, on all cores. */
    public static OwnFunds create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Every rule, by file and line. */
    public List<RuleSource> rules() {
        return rules.rules();
    }

    /** Assesses at the input's own reporting date. Today's date is never assumed. */
    public Assessment assess(Input input) {
        LocalDate date = input.institution().reportingDate();
        if (date == null) {
            throw InputException.of(
                    "the input", "there is no reporting date; give one, or fill in institution.reporting_date");
        }
        return assess(input, date);
    }

    /** Assesses and keeps every result in memory. A large loan book is better streamed to a listener or a folder. */
    public Assessment assess(Input input, LocalDate date) {
        ResultCollector results = new ResultCollector();
        return results.with(assess(input, date, results));
    }

    /** Assesses and hands each result to the listener as it comes. If this throws, discard what the listener got. */
    public Summary assess(Input input, LocalDate date, ResultListener listener) {
        return run(input, date, listener).summary();
    }

    /**
     * Assesses and writes the result files, the report and the COREP templates. They replace the folder's earlier results only once all are whole.
     *
     * @throws UncheckedIOException where the folder cannot be written, or holds someone else's file under one of our names
     */
    public Summary assessInto(Path folder, Input input, LocalDate date) {
        return assessInto(folder, input, date, new ResultListener() {});
    }

    /** Writes the result files, and hands each result to the listener too. */
    public Summary assessInto(Path folder, Input input, LocalDate date, ResultListener listener) {
        List<ResultFile> others = new ArrayList<>(CorepReturn.files());
        others.add(ResultFile.marked(REPORT, Report.GENERATOR));
        return ResultFolder.write(folder, RunFiles.and(others), aside -> {
            Report report = new Report(input.institution());
            CorepReturn corep = RunFiles.write(
                    aside, files -> run(input, date, files.andThen(report).andThen(listener)), CorepReturn::summary);
            corep.write(input.institution(), aside);
            report.write(corep.summary(), aside.resolve(REPORT));
            return corep.summary();
        });
    }

    private CorepReturn run(Input input, LocalDate date, ResultListener listener) {
        return CorepReturn.assess(listener, results -> new Run(rules, date, threads, results).assess(input.data()));
    }

    /** Chooses the rules and the threads. */
    public static final class Builder {
        private @Nullable Path rules;
        private @Nullable Path policy;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Consumer<String> progress = message -> {};

        private Builder() {}

        /** Uses the rules in this folder instead of the shipped ones. */
        public Builder rules(Path folder) {
            this.rules = folder;
            return this;
        }

        /** Adds a bank's own rules, from this folder, on top of the law. */
        public Builder policy(Path folder) {
            this.policy = folder;
            return this;
        }

        /** How many small sessions run at once. It changes no result. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("at least one thread is needed, not " + count);
            }
            this.threads = count;
            return this;
        }

        /** Receives a line for a person whenever a slow step begins, such as compiling rules that are not cached. */
        public Builder progress(Consumer<String> listener) {
            this.progress = listener;
            return this;
        }

        /**
         * Reads and compiles the rules. Later edits to them do not reach the engine that this returns.
         *
         * @throws eu.ownfunds.errors.RulesException with every problem found
         */
        public OwnFunds build() {
            RuleFolder law = rules == null ? RuleFolder.bundled() : RuleFolder.at(rules);
            RuleFolder folder = policy == null ? law : law.withPolicy(policy);
            return new OwnFunds(RuleSet.load(folder, progress), threads);
        }
    }
}
