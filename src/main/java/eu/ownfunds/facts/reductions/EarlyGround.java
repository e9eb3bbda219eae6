package eu.ownfunds.facts.reductions;

/** Why AT1 or Tier 2 is reduced in its first five years. */
public enum EarlyGround {
    REGULATORY_CHANGE,
    TAX_CHANGE,
    GRANDFATHERED,
    EXCEPTIONAL_REPLACEMENT,
    MARKET_MAKING
}
