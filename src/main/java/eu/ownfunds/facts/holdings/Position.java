package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Weighted;

/** A holding whose tier, relation and net long amount are settled. */
@Needs({"Deduction", "Finding"})
public record Position(String subject, Tier tier, Relation relation, Money amount) implements Weighted, Unique {
    @Override
    @Internal
    public String key() {
        return "the net long position of " + subject;
    }

    @Override
    public String toString() {
        return "the " + Words.of(relation) + " " + tier.label() + " holding " + subject;
    }
}
