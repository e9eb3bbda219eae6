package eu.ownfunds.facts.holdings;

/** A condition of a waiver is not shown to be met. */
public record WaiverBarred(String entityId) {
    @Override
    public String toString() {
        return "the waiver for " + entityId + " does not apply";
    }
}
