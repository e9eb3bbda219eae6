package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;

/** A tax group's deferred tax assets, and the liabilities that it may set against them. */
public record TaxGroupTotals(String taxGroup, Money assets, Money liabilities) {}
