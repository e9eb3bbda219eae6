package eu.ownfunds.facts.holdings;

/**
 * Funding of an entity that is small enough to count as non-significant.
 *
 * @deprecated {@code rts-241-2014/art-015e.drl} declares it, for its own use.
 */
@Deprecated
public record SmallFunding(String subject) {
    @Override
    public String toString() {
        return "the funding of " + subject + " is small";
    }
}
