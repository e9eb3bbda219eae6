package eu.ownfunds.facts.cet1;

/** The conditions that come before this comparison are settled. */
public record ComparisonDue(ComparedOn on) {}
