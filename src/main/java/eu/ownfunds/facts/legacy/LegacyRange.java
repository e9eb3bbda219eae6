package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Unique;

/** The bounds within which the authority sets the year's percentage for grandfathering. */
public record LegacyRange(Rate lowest, Rate highest) implements Unique {
    public static LegacyRange of(String lowest, String highest) {
        return new LegacyRange(Rate.of(lowest), Rate.of(highest));
    }

    @Override
    @Internal
    public String key() {
        return "the range of the percentage for grandfathering";
    }
}
