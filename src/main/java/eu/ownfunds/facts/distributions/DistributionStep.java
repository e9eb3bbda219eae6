package eu.ownfunds.facts.distributions;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One of the two days of a distribution. */
public enum DistributionStep {
    DECIDED,
    PAID;

    @Nullable
    LocalDate dayOf(Distribution row) {
        return this == DECIDED ? row.decidedDate() : row.paidDate();
    }
}
