package eu.ownfunds.projection;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.ExposureResult;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How one exposure's amounts moved since the date before, and where it stands now.
 *
 * @param year null where it is no longer non-performing
 */
record Jump(
        LocalDate date,
        String exposureId,
        Status status,
        @Nullable Integer year,
        Amounts change,
        String paragraphs) {
    static final Comparator<Jump> LARGEST_FIRST = Comparator.comparing((Jump jump) -> size(jump.change.shortfall()))
            .thenComparing(jump -> size(jump.change.minimum()))
            .reversed();

    static Jump of(LocalDate date, ExposureResult exposure, Amounts change) {
        return new Jump(
                date,
                exposure.subject(),
                exposure.status(),
                exposure.year().orElse(null),
                change,
                String.join("; ", exposure.paragraphs()));
    }

    private static Money size(Money change) {
        return change.isNegative() ? change.negated() : change;
    }

    /** {@code year 4}, or the status that has ended the count. */
    String standing() {
        return status == Status.NON_PERFORMING
                ? "year " + year
                : Words.of(status).replace('_', ' ');
    }
}
