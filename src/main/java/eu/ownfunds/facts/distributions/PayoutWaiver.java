package eu.ownfunds.facts.distributions;

/**
 * A waiver whose grounds are met, of the condition on who may hold, of that on the payout ratio, or of both.
 *
 * @deprecated {@code rts-241-2014/art-007b.drl} declares it, for its own use.
 */
@Deprecated
public record PayoutWaiver(boolean holders, boolean payout) {}
