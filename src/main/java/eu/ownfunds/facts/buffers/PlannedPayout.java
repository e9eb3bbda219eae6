package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;

/** The part of the planned dividends and buybacks that would be paid out of CET1. */
public record PlannedPayout(Money amount) {}
