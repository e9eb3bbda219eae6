package eu.ownfunds.facts.holdings;

/** The institution holds some of an issuer's CET1, by any route. */
public record HoldsCet1Of(String entityId) {
    @Override
    public String toString() {
        return "some CET1 of " + entityId;
    }
}
