package eu.ownfunds.facts.holdings;

/** Which shorts are netted before others. */
public enum ShortsFirst {
    /** Those that net only within their own index. */
    BOUND_TO_AN_INDEX,
    /** Those whose longs must mature soonest. */
    BOUND_TO_THE_EARLIEST_MATURITY,
    /** Those that net only against longs at fair value. */
    BOUND_TO_FAIR_VALUE,
    /** Those with the fewest other ways to net. */
    WITH_FEWEST_OFFERS
}
