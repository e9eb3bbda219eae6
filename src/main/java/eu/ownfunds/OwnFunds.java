package eu.ownfunds;

import eu.ownfunds.browse.ResultPages;
import eu.ownfunds.corep.CorepReturn;
import eu.ownfunds.corep.CorepReview;
import eu.ownfunds.engine.Run;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.explain.Differ;
import eu.ownfunds.explain.Explainer;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.output.ResultFile;
import eu.ownfunds.output.ResultFolder;
import eu.ownfunds.output.RunFiles;
import eu.ownfunds.projection.Horizon;
import eu.ownfunds.projection.Projector;
import eu.ownfunds.report.Report;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.CheckResult;
import eu.ownfunds.results.Difference;
import eu.ownfunds.results.Explanation;
import eu.ownfunds.results.MutationResult;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.ResultPage;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import eu.ownfunds.results.TestResult;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.template.InputSchema;
import eu.ownfunds.template.TemplateFile;
import eu.ownfunds.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Assesses a bank's facts under the law of a date, and does all else that the commands do, each under its verb.
 * Immutable and safe to share between threads; loading the rules is
 * the costly part, so make one and keep it.
 *
 * <p>Every assessment throws {@link InputException} where a rule refuses the input, and
 * {@link eu.ownfunds.errors.RulesException} where
 * the rules leave a gap or contradict each other.
 */
public final class OwnFunds {
    private static final String REPORT = "report.html";

    private static final int USUAL_TOP = 20;

    /** From this many exposures, a date of a projection takes long enough to be announced. */
    private static final long LARGE_BOOK = 100_000;

    private final RuleSet rules;
    private final int threads;
    private final Consumer<String> progress;
    private final OwnCases cases;

    private OwnFunds(RuleSet rules, int threads, Consumer<String> progress, OwnCases cases) {
        this.rules = rules;
        this.threads = threads;
        this.progress = progress;
        this.cases = cases;
    }

    /** An engine with the shipped rules, on all cores. */
    public static OwnFunds create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Writes an empty input workbook, with a sheet for each table. It never overwrites a file of the user's. */
    public static void template(Path workbook) {
        TemplateFile.write(workbook);
    }

    /** The JSON Schema of an input in JSON or YAML. */
    public static String schema() {
        return InputSchema.json();
    }

    /** Makes a workspace in a new or empty folder: the shipped rules in {@code rules}, their cases in {@code testdata}. */
    public static void init(Path folder) {
        Workspace.create(folder);
    }

    /** The workspace that a path lies in. */
    @Internal
    public static Optional<Path> workspaceAround(Path path) {
        return Workspace.around(path);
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
                    FaultCode.BAD_REQUEST,
                    "the input",
                    "there is no reporting date; give one, or fill in institution.reporting_date");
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
        return new Run(rules, date, threads, listener).assess(input.data(), new CorepReview());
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
            CorepReview corep = new CorepReview();
            Summary summary = RunFiles.write(
                    aside,
                    files -> new Run(rules, date, threads, files.andThen(report).andThen(listener))
                            .assess(input.data(), corep));
            corep.filled().write(input.institution(), aside);
            report.write(summary, aside.resolve(REPORT));
            return summary;
        });
    }

    /**
     * Traces an id of the input, or a figure such as {@code cet1}, down to the input's rows, with the arithmetic.
     *
     * @throws InputException where the id is neither
     */
    public Explanation explain(Input input, LocalDate date, String id) {
        return explain(input, date, id, Explanation.Extent.USUAL);
    }

    /** Explains with more or fewer steps than make a few screens. */
    public Explanation explain(Input input, LocalDate date, String id, Explanation.Extent extent) {
        return Explainer.explain(rules, input.data(), date, id, extent, threads);
    }

    /** What moves from another engine's rules to this one's. It lists twenty of each kind, and counts the rest. */
    public Difference diff(OwnFunds before, Input input, LocalDate date) {
        return diff(before, input, date, USUAL_TOP);
    }

    /** Lists so many subjects, figures and findings. */
    public Difference diff(OwnFunds before, Input input, LocalDate date, int top) {
        if (top < 1) {
            throw new IllegalArgumentException("at least one must be listed, not " + top);
        }
        return Differ.between(before.rules, rules, input.data(), date, top, threads);
    }

    /**
     * The backstop at each quarter end after a date, up to a last day, on a book that stays as it is.
     *
     * @throws InputException where there is no such quarter end, or no backstop to project
     */
    public Projection project(Input input, LocalDate date, LocalDate until) {
        return projector(input).project(input.data(), Horizon.of(date, until));
    }

    /** Projects, and writes the points, every exposure that moves, and the chart into a folder. */
    public Projection projectInto(Path folder, Input input, LocalDate date, LocalDate until) {
        return projector(input).projectInto(folder, input.data(), Horizon.of(date, until));
    }

    private Projector projector(Input input) {
        return new Projector(rules, threads, day -> {
            if (input.exposureCount() >= LARGE_BOOK) {
                progress.accept("Assessing " + day + "...");
            }
        });
    }

    /** The mistakes that rules can have and still load. {@link Builder#check()} also finds those that stop the loading. */
    public CheckResult check() {
        return Checks.ofLoaded(rules);
    }

    /**
     * Runs the golden cases under some paths. With no path it runs the {@linkplain Builder#cases engine's own} on the
     * law alone, and then those in the policy's folder with the policy.
     *
     * @throws InputException where a path holds no case, or a malformed one
     */
    public TestResult test(Path... paths) {
        return cases.test(rules, List.of(paths), false);
    }

    /** Rewrites the expected files of each whole return, for review, and then tests. A YAML case is never rewritten. */
    public TestResult updateAndTest(Path... paths) {
        return cases.test(rules, List.of(paths), true);
    }

    /**
     * Changes each factor, threshold and date in turn, and finds the changes that none of the engine's cases notices.
     * With a policy, only its rules are changed, and its cases run.
     *
     * @param files texts of which a rule file must have one in its path, such as {@code art-047c}; none for every file
     */
    public MutationResult mutate(String... files) {
        return mutate(List.of(files), List.of(), survivor -> {});
    }

    /** Mutates with the cases under some paths, if there are any, and tells of each survivor as it is found. */
    @Internal
    public MutationResult mutate(List<String> files, List<Path> paths, Consumer<MutationResult.Survivor> found) {
        return cases.mutate(rules, files, paths, progress, found);
    }

    /** Assesses, and keeps the results as tables to search and page through. It keeps no trace, so a large book fits. */
    @Internal
    public ResultPage.Source browse(Input input, LocalDate date) {
        return ResultPages.of(listener -> assess(input, date, listener));
    }

    RuleSet ruleSet() {
        return rules;
    }

    /** Chooses the rules, their cases and the threads. */
    public static final class Builder {
        private @Nullable Path rules;
        private @Nullable Path policy;
        private @Nullable Path cases;
        private List<OwnFunds> known = List.of();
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

        /** Makes the cases in this folder the engine's own, instead of the shipped ones. */
        public Builder cases(Path folder) {
            this.cases = folder;
            return this;
        }

        /** Takes what these engines have compiled: all of one whose rules are the same, else the first's like files. */
        @Internal
        public Builder reusing(List<OwnFunds> engines) {
            this.known = List.copyOf(engines);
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
            RuleFolder law = law();
            return new OwnFunds(load(withPolicy(law)), threads, progress, new OwnCases(law, cases, policy));
        }

        /**
         * Finds every mistake in the rules, each with its file and line, where {@link #build()} would throw.
         *
         * @throws eu.ownfunds.errors.RulesException where a folder is missing, or holds no rules
         */
        public CheckResult check() {
            return Checks.ofFiles(() -> withPolicy(law()), progress);
        }

        /** The text of each rule file by its path, read but not compiled. It throws where {@link #check()} would. */
        @Internal
        public Map<String, String> texts() {
            return withPolicy(law()).texts();
        }

        private RuleFolder law() {
            return rules == null ? RuleFolder.bundled() : RuleFolder.at(rules);
        }

        private RuleFolder withPolicy(RuleFolder law) {
            return policy == null ? law : law.withPolicy(policy);
        }

        private RuleSet load(RuleFolder folder) {
            if (known.isEmpty()) {
                return RuleSet.load(folder, progress);
            }
            return known.stream()
                    .map(OwnFunds::ruleSet)
                    .filter(set -> set.folder().sha256().equals(folder.sha256()))
                    .findFirst()
                    .orElseGet(() -> known.get(0).rules.changedTo(folder, RuleCache.standard()));
        }
    }
}
