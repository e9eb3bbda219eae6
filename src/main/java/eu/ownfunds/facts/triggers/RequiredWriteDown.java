package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.capital.ProRata;

/** The least principal to be written down or converted, shared among the instruments that are hit. */
public record RequiredWriteDown(ProRata shares) {}
