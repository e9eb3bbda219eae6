package eu.ownfunds.facts.cet1;

/** A profit transfer agreement that binds the institution on the reporting date. */
public record TransferInForce(ProfitTransfer agreement) {}
