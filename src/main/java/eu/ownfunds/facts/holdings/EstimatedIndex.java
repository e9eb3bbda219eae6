package eu.ownfunds.facts.holdings;

/** An index whose contents are estimated, not looked through. */
public record EstimatedIndex(HeldIndex index) {
    public String indexId() {
        return index.indexId();
    }

    @Override
    public String toString() {
        return "the estimate for " + indexId();
    }
}
