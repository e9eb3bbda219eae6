package eu.ownfunds.facts.holdings;

/** What the institution holds through one entity that it funds, after the caps. */
public record CappedLookThrough(String intermediateId, HeldBasket basket) {
    @Override
    public String toString() {
        return basket + " through " + intermediateId;
    }
}
