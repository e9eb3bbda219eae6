package eu.ownfunds.facts.holdings;

/** How what an entity holds is attributed to those who fund it. */
public enum LookThroughMethod {
    NONE,
    DEFAULT,
    STRUCTURE_BASED
}
