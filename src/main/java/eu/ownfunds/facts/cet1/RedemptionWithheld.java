package eu.ownfunds.facts.cet1;

/** A decision, already taken, that withholds some of a redemption. */
public record RedemptionWithheld(RedemptionLimit decision) {}
