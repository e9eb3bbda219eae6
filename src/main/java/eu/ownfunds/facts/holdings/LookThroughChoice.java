package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;

/** The method that applies to an entity. */
@Needs({"EntityPortfolio", "UnknownPortfolio", "Finding"})
public record LookThroughChoice(Intermediate entity, LookThroughMethod method) implements Unique {
    public String intermediateId() {
        return entity.intermediateId();
    }

    @Override
    @Internal
    public String key() {
        return "the approach to " + intermediateId();
    }

    @Override
    public String toString() {
        return key() + ", " + Words.of(method);
    }
}
