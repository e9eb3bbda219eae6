package eu.ownfunds.facts.distributions;

/**
 * No single holder can gather votes without limit.
 *
 * @deprecated {@code rts-241-2014/art-007b.drl} declares it, for its own use.
 */
@Deprecated
public record VotesLimited() {}
