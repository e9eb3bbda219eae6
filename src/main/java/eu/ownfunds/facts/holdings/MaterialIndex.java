package eu.ownfunds.facts.holdings;

/** One ground on which a position in an index is not of low materiality. */
public record MaterialIndex(String indexId) {
    @Override
    public String toString() {
        return indexId + " is material";
    }
}
