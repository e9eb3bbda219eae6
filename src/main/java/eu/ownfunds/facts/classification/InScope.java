package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.Dates;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** An exposure that the backstop reaches, with its exposure value. */
public record InScope(Exposure exposure, Money value) implements OfExposure {
    /**
     * The exposure as non-performing since one day, seen on another.
     *
     * @deprecated The rules count the year; make a {@link NonPerforming}.
     */
    @Deprecated
    public NonPerforming nonPerforming(LocalDate since, LocalDate today) {
        return new NonPerforming(exposure, value, since, Dates.yearAfter(since, today));
    }
}
