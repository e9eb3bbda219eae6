package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** The institution's return of an exposure to performing, before the rules have tested it. */
public record Cure(Exposure exposure, LocalDate date) implements OfExposure {
    public CureFails fails() {
        return new CureFails(exposure);
    }
}
