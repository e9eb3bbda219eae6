package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;

/** All planned write-ups, and all planned coupons on a reduced principal. */
public record WriteUpPlan(Money writeUps, Money coupons) {
    public Money together() {
        return writeUps.plus(coupons);
    }
}
