package eu.ownfunds.workbench;

import eu.ownfunds.facts.Words;
import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One trial of the files as they stand. A worker fills it in while the page watches; a newer one abandons it. */
final class Trial {
    private static final int LISTED = 100;

    private final int id;
    private final @Nullable LocalDate date;
    private final List<Problem> problems = new ArrayList<>();
    private final List<CaseResult> failures = new ArrayList<>();
    private final List<CaseResult> ownPasses = new ArrayList<>();
    private Stage stage = Stage.CHECKING;
    private @Nullable Outcome outcome;
    private String noResult = "There is no result until the mistakes are mended.";
    private int total;
    private int passed;
    private int failed;
    private volatile boolean abandoned;

    /** What is under way. The saved file's own cases come before the others, so that the answer is quick. */
    enum Stage {
        CHECKING,
        ASSESSING,
        OWN_CASES,
        OTHER_CASES,
        DONE
    }

    /** The trial so far, as the page receives it. */
    record View(
            int id,
            String stage,
            String date,
            List<Problem> problems,
            @Nullable Moved moved,
            String noResult,
            Cases cases) {}

    /** The cases so far. Only the first failures are listed, and only those passes that are the saved file's own. */
    record Cases(int total, int passed, int failed, List<CaseResult> failures, List<CaseResult> ownPasses) {}

    Trial(int id, @Nullable LocalDate date) {
        this.id = id;
        this.date = date;
    }

    Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    synchronized void reach(Stage next) {
        stage = next;
    }

    synchronized void add(List<Problem> found) {
        problems.addAll(found);
    }

    synchronized void add(CaseResult result) {
        if (result.differences().isEmpty()) {
            passed++;
            if (stage == Stage.OWN_CASES) {
                ownPasses.add(result);
            }
        } else if (failed++ < LISTED) {
            failures.add(result);
        }
    }

    synchronized void expectCases(int count) {
        total = count;
    }

    synchronized void give(Outcome result) {
        outcome = result;
    }

    synchronized void giveNoResult(String reason) {
        noResult = reason;
    }

    synchronized Outcome outcome() {
        if (outcome == null) {
            boolean waiting = stage == Stage.CHECKING || stage == Stage.ASSESSING;
            throw new Refused(HttpStatus.CONFLICT, waiting ? "The result is not ready yet." : noResult);
        }
        return outcome;
    }

    synchronized View view() {
        return new View(
                id,
                Words.of(stage),
                Objects.toString(date, ""),
                List.copyOf(problems),
                outcome == null ? null : outcome.moved(),
                noResult,
                new Cases(total, passed, failed, List.copyOf(failures), List.copyOf(ownPasses)));
    }
}
