package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** The capital that the minimum ratios, Pillar 2 and the combined buffer take up together. */
public record CapitalToKeep(Money cet1, Money tier1, Money total) {}
