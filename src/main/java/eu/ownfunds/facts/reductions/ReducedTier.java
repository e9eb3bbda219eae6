package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Tier;

/** What a reduction takes from, or replaces with, in falling order of quality. */
public enum ReducedTier {
    CET1,
    AT1,
    T2,
    ELIGIBLE_LIABILITIES;

    public static ReducedTier of(Tier tier) {
        return valueOf(tier.name());
    }

    /** The same tier of own funds; eligible liabilities have none. */
    public Tier asTier() {
        return Tier.valueOf(name());
    }

    public boolean ranksBelow(ReducedTier other) {
        return compareTo(other) > 0;
    }

    /** The name in a sentence. */
    public String label() {
        return this == ELIGIBLE_LIABILITIES ? "eligible liabilities" : asTier().label();
    }
}
