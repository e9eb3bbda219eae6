package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;

/** The part of a pension fund's assets that stays in CET1. */
public record PensionRelief(PensionFund fund, Money amount) implements Subject {
    @Override
    public String subject() {
        return fund.subject();
    }
}
