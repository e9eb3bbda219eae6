package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** Own funds once every pending reduction and its replacement have taken place. */
public record CapitalAfterwards(Money cet1, Money tier1, Money total) {}
