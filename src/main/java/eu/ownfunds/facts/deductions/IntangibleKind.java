package eu.ownfunds.facts.deductions;

/** The kinds of intangible asset, other than software. */
public enum IntangibleKind {
    GOODWILL,
    INVESTMENT_GOODWILL,
    OTHER
}
