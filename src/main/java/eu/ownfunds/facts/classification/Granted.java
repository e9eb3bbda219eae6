package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Forbearance;
import java.time.LocalDate;

/** A row of the {@code forbearance} table that has happened by the reporting date. */
public record Granted(Exposure exposure, Forbearance terms) implements OfExposure {
    public LocalDate date() {
        return terms.grantedDate();
    }

    /** The change as a forbearance measure. */
    public Measure measure() {
        return new Measure(exposure, terms);
    }
}
