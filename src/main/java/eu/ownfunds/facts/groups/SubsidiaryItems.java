package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;

/** A subsidiary's items of one tier, before deductions, whoever holds them. */
public record SubsidiaryItems(String subsidiaryId, Tier tier, Money amount) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the " + tier.label() + " items of " + subsidiaryId;
    }

    @Override
    public String toString() {
        return key();
    }
}
