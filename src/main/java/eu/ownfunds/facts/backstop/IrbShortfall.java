package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.facts.Unique;

/** The IRB shortfall that the institution deducts from CET1. */
public record IrbShortfall(Money amount) implements Shared, Unique {
    @Override
    @Internal
    public String key() {
        return "the IRB shortfall";
    }
}
