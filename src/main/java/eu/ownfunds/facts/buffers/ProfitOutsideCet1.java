package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;

/** Interim and year-end profit that does not count in CET1. */
public record ProfitOutsideCet1(Money amount) {}
