package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/**
 * A part of an exposure, ready for its factor.
 *
 * @param year the year whose factor applies; forbearance can hold it one behind the exposure's own
 * @param forborneIn the year of a first forbearance that counts for this part; 0 where there is none
 */
@Needs("Factor")
public record Part(Exposure exposure, Cover cover, Money amount, int year, int forborneIn) implements OfExposure {
    public Factor takes(Rate factor) {
        return new Factor(this, factor);
    }

    @Override
    public String toString() {
        return "the " + Words.of(cover) + " part of " + exposureId() + " in year " + year;
    }
}
