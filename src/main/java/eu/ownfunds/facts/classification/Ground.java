package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/**
 * One reason, found by the rules, to classify an exposure as non-performing from a day.
 *
 * @param afterCure whether the reason arises only once a cure has been tested
 */
public record Ground(Exposure exposure, LocalDate since, String reason, boolean afterCure) implements OfExposure {
    public Ground(Exposure exposure, LocalDate since, String reason) {
        this(exposure, since, reason, false);
    }
}
