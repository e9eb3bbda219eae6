package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.capital.ProRata;

/**
 * The largest write-up, shared among the instruments that may have one.
 *
 * @deprecated {@code rts-241-2014/art-021.drl} declares it, for its own use.
 */
@Deprecated
public record AllowedWriteUp(ProRata shares) {}
