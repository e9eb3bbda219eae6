package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;

/** What third parties hold in each tier of a subsidiary, with their own money, before its conditions are tested. */
public record OutsideCapital(String subsidiaryId, Money cet1, Money at1, Money t2) {
    public Money total() {
        return GroupLevel.TOTAL.sum(cet1, at1, t2);
    }
}
