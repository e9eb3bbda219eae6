package eu.ownfunds.facts.holdings;

/** All the funding of an entity whose holdings are unknown, as one slice. */
public record UnknownPortfolio(HeldSlice slice) {
    public String intermediateId() {
        return slice.intermediateId();
    }

    @Override
    public String toString() {
        return "the unknown holdings of " + intermediateId();
    }
}
