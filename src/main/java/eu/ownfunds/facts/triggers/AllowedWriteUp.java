package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.capital.ProRata;

/** The largest write-up, shared among the instruments that may have one. */
public record AllowedWriteUp(ProRata shares) {}
