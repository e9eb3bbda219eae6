package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;

/** What all the classes without a multiple got over the years of an excess payout. */
public record UnlinkedPayout(Money amount) {}
