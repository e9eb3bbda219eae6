package eu.ownfunds.facts.buffers;

/** The ratio for which capital is required. */
public enum CapitalLevel {
    CET1,
    TIER1,
    TOTAL,
    LEVERAGE
}
