package eu.ownfunds.facts.holdings;

/** One ground on which an entity is intermediate; {@code asOwner} where it counts for significance. */
public record IntermediateGround(String intermediateId, boolean asOwner) {
    @Override
    public String toString() {
        return intermediateId + " is an intermediate entity";
    }
}
