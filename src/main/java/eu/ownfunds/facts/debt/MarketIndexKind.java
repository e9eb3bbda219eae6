package eu.ownfunds.facts.debt;

/** What a market index follows. */
public enum MarketIndexKind {
    INTEREST_RATE,
    STOCK
}
