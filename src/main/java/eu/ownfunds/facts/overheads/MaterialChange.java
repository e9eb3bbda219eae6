package eu.ownfunds.facts.overheads;

/**
 * A ground on which a change in a firm's business is material, in words that come before "is material".
 *
 * @deprecated {@code rts-241-2014/art-034c.drl} declares it, for its own use.
 */
@Deprecated
public record MaterialChange(String ground) {}
