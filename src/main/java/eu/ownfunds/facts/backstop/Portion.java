package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** The slice of the exposure value under one cover, with the exposure's own year. */
@Needs({"Part", "Forborne"})
public record Portion(Exposure exposure, Cover cover, Money amount, int year) implements OfExposure {
    /** The portion as a part that takes the factor of the given year. */
    public Part inYear(int factorYear) {
        return new Part(exposure, cover, amount, factorYear, 0);
    }

    @Override
    public String toString() {
        return inYear(year).toString();
    }
}
