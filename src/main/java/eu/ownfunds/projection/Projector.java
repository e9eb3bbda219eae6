package eu.ownfunds.projection;

import eu.ownfunds.corep.CorepReview;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.Run;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Departures;
import eu.ownfunds.results.InputWarnings;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.Projection.Jump;
import eu.ownfunds.results.Projection.Point;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the engine at the start, and at each quarter end with the start's classifications held. */
public final class Projector {
    private final RuleSet rules;
    private final int threads;
    private final Consumer<LocalDate> progress;

    /** @param progress told each date as its run begins */
    public Projector(RuleSet rules, int threads, Consumer<LocalDate> progress) {
        this.rules = rules;
        this.threads = threads;
        this.progress = progress;
    }

    /**
     * Projects, and writes nothing.
     *
     * @throws InputException where there is no backstop to project, or a rule refuses the input
     */
    public Projection project(Dataset input, Horizon horizon) {
        return project(input, horizon, jump -> {});
    }

    /**
     * Projects and writes the files, which replace an earlier projection's only once all are whole.
     *
     * @throws UncheckedIOException where the folder cannot be written
     */
    public Projection projectInto(Path folder, Dataset input, Horizon horizon) {
        return ProjectionFiles.write(folder, jumps -> project(input, horizon, jumps));
    }

    Projection project(Dataset input, Horizon horizon, Consumer<Jump> jumps) {
        if (input.batches().exposures() == 0) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST, "the input", "it has no exposures, so there is no backstop to project");
        }
        HeldDates held = new HeldDates(horizon.start());
        Movements movements = Movements.atStart(horizon.start(), jumps);
        InputWarnings ofTheInput = new InputWarnings();
        Summary start = runOn(horizon.start(), held.andThen(movements).andThen(ofTheInput))
                .assess(input, new CorepReview());
        Dataset book = ReliefTables.of(input, rules.folder()).revising(held::writtenInto);
        List<Point> points = new ArrayList<>();
        Optional<String> restarted = Optional.empty();
        for (LocalDate day : horizon.quarterEnds()) {
            movements = movements.next(day);
            runLater(book, day, movements).npe().map(movements::point).ifPresent(points::add);
            restarted = restarted.or(movements::restarted);
        }
        if (points.isEmpty()) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "--until",
                    "the backstop applies at none of the quarter ends up to this day");
        }
        List<String> warnings = new ArrayList<>(ofTheInput.lines());
        int leftOut = horizon.quarterEnds().size() - points.size();
        if (leftOut > 0) {
            warnings.add("the projection leaves out " + Counts.of(leftOut, "quarter end")
                    + " at which the backstop does not apply");
        }
        restarted.ifPresent(warnings::add);
        return new Projection(input.institution(), start, points, notes(start, held.derived()), warnings);
    }

    private Run runOn(LocalDate day, ResultListener listener) {
        progress.accept(day);
        return new Run(rules, day, threads, listener);
    }

    /** A failure says which date it belongs to, since a run at the start shows none. */
    private Summary runLater(Dataset book, LocalDate day, ResultListener listener) {
        String when = " (at the quarter end " + day + ")";
        try {
            return runOn(day, listener).assess(book);
        } catch (InputException failure) {
            throw new InputException(
                    failure.allFaults().stream()
                            .map(fault -> new InputFault(
                                    fault.origin(), fault.column(), fault.value(), fault.cause() + when, fault.code()))
                            .toList(),
                    failure.count());
        } catch (RulesException failure) {
            throw new RulesException(
                    failure.problems().stream().map(problem -> problem + when).toList());
        }
    }

    /** What a reader must know about the basis of the figures, a sentence each. */
    private static List<String> notes(Summary start, long held) {
        List<String> notes = new ArrayList<>();
        if (held > 0) {
            notes.add(Counts.of(held, "exposure") + (held == 1 ? " has" : " have")
                    + " no npe_date in force, and keep" + (held == 1 ? "s" : "") + " the date that the rules derive on "
                    + start.reportingDate() + ".");
        }
        if (!start.houseRules().isEmpty()) {
            notes.add("With the bank's own rules: " + start.houseRules().size() + ".");
        }
        Departures.edits(start).ifPresent(notes::add);
        start.switchedOff().forEach(rule -> notes.add("Switched off: " + rule.name()));
        return notes;
    }
}
