package eu.ownfunds.facts.cet1;

/** A row that is no CET1 when this comparison is due, and so cannot make another fail it. */
public record NotCompared(String instrumentId, ComparedOn on) {}
