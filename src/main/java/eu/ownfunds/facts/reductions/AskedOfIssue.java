package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** What the advance permissions of one kind ask of one issue, and its size before they were used. */
public record AskedOfIssue(PlannedReduction plan, Money asked, Money size) implements OfReduction {}
