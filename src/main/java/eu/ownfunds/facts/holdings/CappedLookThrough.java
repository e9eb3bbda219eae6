package eu.ownfunds.facts.holdings;

/**
 * What the institution holds through one entity that it funds, after the caps.
 *
 * @deprecated {@code rts-241-2014/art-015i.drl} declares it, for its own use.
 */
@Deprecated
public record CappedLookThrough(String intermediateId, HeldBasket basket) {
    @Override
    public String toString() {
        return basket + " through " + intermediateId;
    }
}
