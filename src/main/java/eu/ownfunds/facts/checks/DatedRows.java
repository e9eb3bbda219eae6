package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;

/**
 * The rows of one table whose own reporting date lies in one month.
 *
 * @param day the date of the first of them
 * @param firstIds the ids of the first few, where they have any
 */
public record DatedRows(String table, String column, LocalDate day, int count, List<String> firstIds, Money atStake)
        implements Suspect {
    public LocalDate quarterStart() {
        return day.with(IsoFields.DAY_OF_QUARTER, 1);
    }

    public LocalDate quarterEnd() {
        return quarterStart().plusMonths(3).minusDays(1);
    }

    /** Such as "The reporting_date of exposures is 2025-09-30 in 2 rows (L1, L2)". */
    public String described() {
        String ids = String.join(", ", firstIds) + (count > firstIds.size() ? ", ..." : "");
        return "The " + column + " of " + table + " is " + day + (count > 1 ? " in " + count + " rows" : "")
                + (firstIds.isEmpty() ? "" : " (" + ids + ")");
    }

    @Override
    public String subject() {
        return table;
    }
}
