package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/**
 * A portion whose exposure was first forborne in a year that counts for it. COREP shows it in C 35.03.
 *
 * @param granted the year after the classification in which that measure was granted
 */
@Needs("Part")
public record Forborne(Portion portion, int granted) implements OfExposure {
    @Override
    public Exposure exposure() {
        return portion.exposure();
    }

    public Cover cover() {
        return portion.cover();
    }

    /** The exposure's own year. */
    public int year() {
        return portion.year();
    }

    /** The portion as a part that takes the factor of the given year. */
    public Part inYear(int factorYear) {
        return new Part(exposure(), cover(), portion.amount(), factorYear, granted);
    }

    @Override
    public String toString() {
        return portion + ", first forborne in year " + granted;
    }
}
