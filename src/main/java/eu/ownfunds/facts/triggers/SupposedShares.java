package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.capital.ProRata;

/** A supposed write-down or write-up, shared among the instruments. */
public record SupposedShares(ProRata shares) {}
