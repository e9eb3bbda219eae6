package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Shared;

/** The institution's whole expected loss in the pool of this name, over which the IRB shortfall is shared. */
public record PoolLoss(String pool, Money amount) implements Shared {}
