package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/**
 * What stands against a defaulted exposure's unsecured part when its risk weight is chosen, and that part.
 *
 * @deprecated {@code crr/art-127.drl} declares it, for its own use.
 */
@Deprecated
public record Provisioned(Exposure exposure, Money provisions, Money unsecured) implements OfExposure {}
