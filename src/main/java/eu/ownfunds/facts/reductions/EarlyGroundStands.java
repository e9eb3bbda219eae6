package eu.ownfunds.facts.reductions;

/**
 * An early reduction with a ground that the law knows, and that the facts do not rule out.
 *
 * @deprecated {@code crr/art-078.drl} declares it, for its own use.
 */
@Deprecated
public record EarlyGroundStands(PlannedReduction plan) implements OfReduction {}
