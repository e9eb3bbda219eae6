package eu.ownfunds.facts.cet1;

/** Funding that an exception covers. The reason continues a sentence that starts with the funding's id. */
public record FundingSpared(String fundingId, String reason) {}
