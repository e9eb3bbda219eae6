package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** A trigger of default on an exposure that is not marked as retail, so that it may concern the whole obligor. */
public record NonRetailDefault(Defaulted trigger) implements OfExposure {
    @Override
    public Exposure exposure() {
        return trigger.exposure();
    }
}
