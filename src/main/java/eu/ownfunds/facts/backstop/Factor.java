package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** The share of a part that must be covered. */
public record Factor(Part part, Rate rate) implements OfExposure, Unique {
    @Override
    public Exposure exposure() {
        return part.exposure();
    }

    /** The part times its factor. */
    public Money minimum() {
        return part.amount().times(rate);
    }

    @Override
    @Internal
    public String key() {
        return "the factor of the " + Words.of(part.cover()) + " part of " + exposureId();
    }
}
