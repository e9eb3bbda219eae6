package eu.ownfunds.facts;

/** A rule's verdict that a cell is bad input. The run stops and names the row. */
public record Refusal(Row row, String column, String cause) {}
