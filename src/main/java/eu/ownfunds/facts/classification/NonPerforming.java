package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/**
 * A non-performing exposure.
 *
 * @param year the year after the classification in which the reporting date falls
 */
public record NonPerforming(Exposure exposure, Money value, LocalDate since, int year) implements OfExposure, Unique {
    @Override
    @Internal
    public String key() {
        return "the day on which " + exposureId() + " became non-performing";
    }
}
