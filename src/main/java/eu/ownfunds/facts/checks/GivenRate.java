package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;

/** A rate above zero in any table outside the loan book. */
public record GivenRate(String table, int row, String subject, String column, Rate rate, Money atStake)
        implements Suspect {
    /** Such as "The pillar2_rate (buffers, row 2) is 50%". */
    public String described() {
        return Places.cell(table, row, subject, column) + " is " + rate;
    }
}
