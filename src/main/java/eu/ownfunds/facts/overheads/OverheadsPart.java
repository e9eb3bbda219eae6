package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Money;

/** One term in the sum of a firm's fixed overheads. */
public record OverheadsPart(Money amount) {}
