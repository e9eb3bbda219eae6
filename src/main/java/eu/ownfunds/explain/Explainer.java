package eu.ownfunds.explain;

import eu.ownfunds.arithmetic.Recorder;
import eu.ownfunds.corep.CorepReview;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.Run;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Explanation;
import eu.ownfunds.results.Explanation.Extent;
import eu.ownfunds.results.Explanation.Omission;
import eu.ownfunds.results.Explanation.Omission.Remedy;
import eu.ownfunds.results.Explanation.Step;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Trace;
import eu.ownfunds.results.Traced;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Assesses an input with its arithmetic recorded, and explains one subject or figure. */
public final class Explainer {
    private final String id;
    private final Extent extent;
    private final Gathered gathered;
    private final Tree tree;
    private final List<Omission> omissions = new ArrayList<>();

    private Explainer(String id, Extent extent) {
        this.id = id;
        this.extent = extent;
        this.gathered = new Gathered(id, extent.width());
        this.tree = new Tree(id, extent, gathered);
    }

    /**
     * Explains an id of the input, or a figure by its name.
     *
     * @throws InputException where the id is neither, with a suggestion
     */
    public static Explanation explain(
            RuleSet rules, Dataset input, LocalDate date, String id, Extent extent, int threads) {
        if (id.isBlank()) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "the id",
                    "it is empty; give an id from the input, or a figure such as cet1");
        }
        Explainer explainer = new Explainer(id, extent);
        Recorder.during(() -> new Run(rules, date, threads, explainer.gathered).assess(input, new CorepReview()));
        List<Step> steps = explainer.steps(input);
        if (steps.isEmpty()) {
            throw explainer.unknown(rules, input);
        }
        return new Explanation(id, date, steps, List.copyOf(explainer.omissions));
    }

    private List<Step> steps(Dataset input) {
        add(Grounds.of(gathered.named(), "subject"));
        List<Traced> results = gathered.own().stream().sorted(weightiestFirst()).toList();
        List<Trace> behindInstitution = stepsOf(gathered.institution());
        // A deduction of zero is no result, yet its reasons are what the reader has come for.
        if (results.stream().noneMatch(Deduction.class::isInstance)) {
            add(behindInstitution.stream()
                    .filter(step -> step.fact() instanceof Deduction && isOwn(step))
                    .toList());
        }
        add(results.stream()
                .filter(result -> !(result instanceof Finding))
                .map(Traced::trace)
                .toList());
        add(Grounds.of(gathered.ofObligor(), "exposure"));
        addFindings(results);
        if (tree.isEmpty()) {
            addWithoutResult(behindInstitution, input);
        }
        return tree.steps();
    }

    /** What changes own funds comes first; then the figures that rest on the most, and so show the others. */
    private static Comparator<Traced> weightiestFirst() {
        return Comparator.comparing((Traced result) -> result instanceof Deduction)
                .thenComparing(result ->
                        result instanceof ExposureResult || result.trace().fact() instanceof Item)
                .thenComparing(result ->
                        result instanceof Finding ? 0 : result.trace().steps().size())
                .reversed();
    }

    private void addFindings(List<Traced> results) {
        for (Severity severity : Severity.values()) {
            List<Trace> findings = results.stream()
                    .filter(result -> result instanceof Finding finding && finding.severity() == severity)
                    .map(Traced::trace)
                    .toList();
            int shown = severity == Severity.BREACH ? findings.size() : Math.min(findings.size(), extent.width());
            findings.subList(0, shown).forEach(tree::add);
            if (shown < findings.size()) {
                String text = Counts.of(findings.size() - shown, "more finding") + " (" + Words.of(severity) + ")";
                omissions.add(Omission.of(text, Remedy.WIDER));
            }
        }
    }

    /** For an id that no result names: the facts about it, else those that its rows went into, else its rows. */
    private void addWithoutResult(List<Trace> steps, Dataset input) {
        add(steps.stream()
                .filter(step -> step.rule().isPresent() && isOwn(step))
                .toList());
        if (tree.isEmpty()) {
            add(steps.stream()
                    .filter(step ->
                            step.rule().isPresent() && step.because().stream().anyMatch(this::isOwn))
                    .toList());
        }
        if (tree.isEmpty()) {
            add(input.rowsAbout(id).stream().map(Trace::given).toList());
            omissions.add(Omission.of("no result rests on this at this date", Remedy.NONE));
        }
    }

    private boolean isOwn(Trace step) {
        return Parts.subjectOf(step.fact()).equals(id);
    }

    private void add(List<Trace> steps) {
        add(Grounds.among(steps, id, extent.width()));
    }

    private void add(Grounds grounds) {
        grounds.shown().forEach(tree::add);
        omissions.addAll(grounds.omissions());
    }

    /** Every step behind some results, each once, nearest first. */
    private static List<Trace> stepsOf(List<Trace> results) {
        List<Trace> steps = new ArrayList<>(results);
        Set<Trace> seen = new HashSet<>(results);
        for (int next = 0; next < steps.size(); next++) {
            steps.get(next).because().stream().filter(seen::add).forEach(steps::add);
        }
        return steps;
    }

    private InputException unknown(RuleSet rules, Dataset input) {
        String cause = "no row of the input has this id, and no figure has this name";
        Likeness known = new Likeness(id);
        gathered.figureNames().forEach(known);
        input.forEachSubject(known);
        if (rules.folder().quotes(id) && !known.differsOnlyInCase()) {
            return InputException.of(
                    FaultCode.BAD_REQUEST,
                    id,
                    cause + " for this input and date; run --out lists the figures in figures.csv");
        }
        Optional<String> near = known.nearest()
                .or(() -> gathered.figureNames().stream()
                        .filter(name ->
                                !Words.fold(id).isEmpty() && Words.fold(name).contains(Words.fold(id)))
                        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
        return InputException.of(
                FaultCode.BAD_REQUEST,
                id,
                cause
                        + near.map(name -> "; did you mean " + name + "?")
                                .orElse(
                                        "; give an id such as an exposure_id, or a figure such as cet1 or npe_shortfall"));
    }
}
