package eu.ownfunds.facts.cet1;

/** Funding that is taken out of an instrument. */
public record FundedPurchase(NetFunding funding) {
    public String fundingId() {
        return funding.fundingId();
    }

    public String instrumentId() {
        return funding.instrumentId();
    }
}
