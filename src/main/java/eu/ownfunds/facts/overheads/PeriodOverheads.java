package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;

/** The fixed overheads of the months that the statements cover. */
@Needs("Figure")
public record PeriodOverheads(Money amount, int months) {}
