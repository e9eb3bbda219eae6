package eu.ownfunds.facts.profit;

/**
 * Neither a decision nor a usable policy says what will be paid, so the history must.
 *
 * @deprecated {@code rts-241-2014/art-002.drl} declares it, for its own use.
 */
@Deprecated
public record PayoutFromHistory(Profit profit) {}
