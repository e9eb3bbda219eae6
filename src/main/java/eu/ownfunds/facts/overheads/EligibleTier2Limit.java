package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Unique;

/**
 * How much Tier 2 is eligible capital, as a share of Tier 1.
 *
 * @deprecated {@code crr/art-097.drl} declares it, for its own use.
 */
@Deprecated
public record EligibleTier2Limit(Rate share) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the limit on Tier 2 in eligible capital";
    }
}
