package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;

/** One layer of what the institution must hold at one level: a rate of a base, such as the total risk exposure. */
public record Requirement(CapitalLevel level, RequirementKind kind, Rate rate, Money base) {
    public Money amount() {
        return base.times(rate);
    }
}
