package eu.ownfunds.facts.holdings;

/** How the institution comes to be exposed to an instrument. */
public enum HoldingRoute {
    DIRECT,
    SYNTHETIC,
    INDIRECT,
    INDEX
}
