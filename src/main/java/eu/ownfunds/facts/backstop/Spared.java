package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.classification.NonPerforming;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** A non-performing exposure that is older than the backstop. */
public record Spared(NonPerforming npe) implements OfExposure {
    @Override
    public Exposure exposure() {
        return npe.exposure();
    }
}
