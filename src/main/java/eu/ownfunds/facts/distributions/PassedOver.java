package eu.ownfunds.facts.distributions;

/**
 * A class that was outstanding in the period and got nothing.
 *
 * @deprecated {@code rts-241-2014/art-007d.drl} declares it, for its own use.
 */
@Deprecated
public record PassedOver(ShareClass share) implements OfShareClass {}
