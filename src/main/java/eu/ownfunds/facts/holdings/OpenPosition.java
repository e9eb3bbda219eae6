package eu.ownfunds.facts.holdings;

/** A row of holdings that has been traded by the reporting date, and is not a short that matured before it. */
public record OpenPosition(String holdingId) {
    @Override
    public String toString() {
        return "the open position " + holdingId;
    }
}
