package eu.ownfunds.facts.holdings;

/** Funding of an entity that is small enough to count as non-significant. */
public record SmallFunding(String subject) {
    @Override
    public String toString() {
        return "the funding of " + subject + " is small";
    }
}
