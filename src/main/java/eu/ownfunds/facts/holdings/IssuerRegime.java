package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;

/** The test that applies to an issuer's instruments. */
public record IssuerRegime(Issuer entity, TierRegime regime) implements Unique {
    public String entityId() {
        return entity.issuerId();
    }

    @Override
    @Internal
    public String key() {
        return "the regime of the issuer " + entityId();
    }

    @Override
    public String toString() {
        return entityId() + " falls under the " + Words.of(regime) + " test";
    }
}
