package eu.ownfunds.facts.holdings;

/** An entity of a kind that the law does not rule out as intermediate. */
public record IntermediateCandidate(Intermediate entity) {
    /** It is intermediate as a fund, whose holdings the institution does not own. */
    public IntermediateGround fund() {
        return new IntermediateGround(entity.intermediateId(), false);
    }

    /** It is intermediate as a vehicle, whose holdings count as owned. */
    public IntermediateGround vehicle() {
        return new IntermediateGround(entity.intermediateId(), true);
    }

    @Override
    public String toString() {
        return entity.intermediateId() + " may be intermediate";
    }
}
