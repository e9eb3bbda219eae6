package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Weighted;

/** A holding whose tier, relation and amount are settled. */
@Needs({"Deduction", "Finding"})
public record Position(String subject, Tier tier, Relation relation, Money amount) implements Weighted {
    @Override
    public String toString() {
        return "the " + Words.of(relation) + " " + tier.label() + " holding " + subject;
    }
}
