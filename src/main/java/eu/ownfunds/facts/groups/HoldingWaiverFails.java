package eu.ownfunds.facts.groups;

/** A subsidiary fails a condition of its parent holding company's waiver. */
public record HoldingWaiverFails(String subsidiaryId) {}
