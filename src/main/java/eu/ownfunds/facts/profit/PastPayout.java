package eu.ownfunds.facts.profit;

import eu.ownfunds.facts.Money;

/** What a past year paid out, for the purpose of foreseeing a dividend. */
public record PastPayout(History row, Money paid) {
    public Money profit() {
        return row.profit();
    }
}
