package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Forbearance;
import java.time.LocalDate;

/** A forbearance measure. A change that is forbearance for two reasons appears twice. */
public record Measure(Exposure exposure, Forbearance terms) implements OfExposure {
    public LocalDate date() {
        return terms.grantedDate();
    }
}
