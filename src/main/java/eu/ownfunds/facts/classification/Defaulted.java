package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/**
 * One trigger of default.
 *
 * @param overdue whether the trigger is the number of days past due
 */
public record Defaulted(Exposure exposure, LocalDate since, boolean overdue, String reason) implements OfExposure {
    private static final String BY_OBLIGOR = "its obligor is in default";

    public static Defaulted byJudgement(Exposure exposure, LocalDate since, String reason) {
        return new Defaulted(exposure, since, false, reason);
    }

    public static Defaulted byArrears(Exposure exposure, LocalDate since, String reason) {
        return new Defaulted(exposure, since, true, reason);
    }

    /** A default that comes from another exposure of the same obligor. */
    public static Defaulted byObligor(Exposure exposure, LocalDate since) {
        return new Defaulted(exposure, since, false, BY_OBLIGOR);
    }

    /** Whether it comes from another exposure of the same obligor. */
    public boolean throughObligor() {
        return reason.equals(BY_OBLIGOR);
    }
}
