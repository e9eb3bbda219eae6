package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** An event after a cure that is a relapse if it falls within the probation. */
public record Setback(Exposure exposure, LocalDate date, String reason) implements OfExposure {
    public Ground relapse() {
        return new Ground(exposure, date, reason + " while under probation", true);
    }
}
