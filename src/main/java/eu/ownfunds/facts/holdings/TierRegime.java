package eu.ownfunds.facts.holdings;

/** The test that gives a tier to an issuer's instruments. */
public enum TierRegime {
    CORRESPONDING,
    FINANCIAL,
    INSURANCE,
    THIRD_COUNTRY_INSURANCE,
    SMALL_INSURANCE
}
