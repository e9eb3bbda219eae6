package eu.ownfunds.projection;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.BackstopTotals;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Projection.Amounts;
import eu.ownfunds.results.Projection.Jump;
import eu.ownfunds.results.Projection.Point;
import eu.ownfunds.results.ResultListener;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Listens to the run of one date, and sets each exposure against the date before. */
final class Movements implements ResultListener {
    private static final int LARGEST_KEPT = 5;
    private static final Comparator<Jump> LARGEST_FIRST = Comparator.comparing(
                    (Jump jump) -> size(jump.change().shortfall()))
            .thenComparing(jump -> size(jump.change().minimum()))
            .reversed();

    private final LocalDate date;
    private final @Nullable PackedResults before;
    private final Consumer<Jump> sink;
    private final PackedResults now = new PackedResults();
    private final List<Jump> largest = new ArrayList<>();
    private Amounts change = Amounts.none();
    private int place;
    private long jumps;
    private long restarts;
    private @Nullable String firstRestart;

    private Movements(LocalDate date, @Nullable PackedResults before, Consumer<Jump> sink) {
        this.date = date;
        this.before = before;
        this.sink = sink;
    }

    /** For the reporting date, at which nothing jumps. */
    static Movements atStart(LocalDate date, Consumer<Jump> sink) {
        return new Movements(date, null, sink);
    }

    /** For the next date, once this one's run has ended. */
    Movements next(LocalDate day) {
        return new Movements(day, now.closed(), sink);
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        Amounts amounts = Amounts.of(exposure);
        LocalDate since = exposure.minimumCoverage()
                .flatMap(unused -> exposure.nonPerformingSince())
                .orElse(null);
        if (since != null) {
            now.add(place, new PackedResults.Entry(since, amounts));
        }
        if (before != null) {
            PackedResults.Entry earlier = before.take(place);
            Amounts moved = earlier == null ? amounts : amounts.minus(earlier.amounts());
            if (!moved.equals(Amounts.none())) {
                add(Jump.of(date, exposure, moved));
            }
            if (earlier != null && since != null && since.isAfter(earlier.since()) && restarts++ == 0) {
                firstRestart = exposure.subject();
            }
        }
        place = Math.incrementExact(place);
    }

    private void add(Jump jump) {
        sink.accept(jump);
        jumps++;
        change = change.plus(jump.change());
        largest.add(jump);
        largest.sort(LARGEST_FIRST);
        if (largest.size() > LARGEST_KEPT) {
            largest.remove(LARGEST_KEPT);
        }
    }

    Point point(BackstopTotals totals) {
        return new Point(
                date, new Amounts(totals.minimumCoverage(), totals.shortfall()), change, List.copyOf(largest), jumps);
    }

    /** A warning where an exposure's years have begun again since the date before. */
    Optional<String> restarted() {
        return Optional.ofNullable(firstRestart)
                .map(id -> "on " + date + " the years begin again for " + id
                        + (restarts > 1 ? " and " + Counts.of(restarts - 1, "other exposure") : "")
                        + ". An exposure that becomes non-performing only after the start has no date to hold, so the"
                        + " minimum may be understated; give it an npe_date");
    }

    private static Money size(Money change) {
        return change.isNegative() ? change.negated() : change;
    }
}
