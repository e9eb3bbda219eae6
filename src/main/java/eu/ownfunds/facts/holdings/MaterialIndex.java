package eu.ownfunds.facts.holdings;

/**
 * One ground on which a position in an index is not of low materiality.
 *
 * @deprecated {@code rts-241-2014/art-026.drl} declares it, for its own use.
 */
@Deprecated
public record MaterialIndex(String indexId) {
    @Override
    public String toString() {
        return indexId + " is material";
    }
}
