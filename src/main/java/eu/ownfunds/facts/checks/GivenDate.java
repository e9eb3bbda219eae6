package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;
import java.time.LocalDate;

/** A date in any table outside the loan book. */
public record GivenDate(String table, int row, String subject, String column, LocalDate day, Money atStake)
        implements Suspect {
    /** Such as "The issue_date of T2-A (instruments, row 3) is 1970-01-01". */
    public String described() {
        return Places.cell(table, row, subject, column) + " is " + day;
    }
}
