package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Money;

/**
 * One term in the sum of a firm's fixed overheads.
 *
 * @deprecated {@code rts-241-2014/art-034b.drl} declares it, for its own use.
 */
@Deprecated
public record OverheadsPart(Money amount) {}
