package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;

/**
 * What all the classes without a multiple got over the years of an excess payout.
 *
 * @deprecated {@code rts-241-2014/art-007b.drl} declares it, for its own use.
 */
@Deprecated
public record UnlinkedPayout(Money amount) {}
