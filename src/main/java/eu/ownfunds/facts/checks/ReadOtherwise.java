package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;
import java.util.List;

/**
 * The rows of a table whose title, or the name of whose file, sheet or column, gives another currency or scale than
 * they are read in.
 *
 * @param column empty where the caption is that of the whole table
 * @param named such as "USD" or "units of 1000"
 * @param firstIds the ids of the first few rows, where they have any
 */
public record ReadOtherwise(
        String table, String column, String named, String readIn, int count, List<String> firstIds, Money atStake)
        implements Suspect {
    /** Such as "The gross_amount of exposures is read in EUR in 2 rows (L1, L2)". */
    public String described() {
        String ids = String.join(", ", firstIds) + (count > firstIds.size() ? ", ..." : "");
        return (column.isEmpty() ? "The table " : "The " + column + " of ") + table + " is read in " + readIn
                + (count > 1 ? " in " + count + " rows" : "") + (firstIds.isEmpty() ? "" : " (" + ids + ")");
    }

    @Override
    public String subject() {
        return table;
    }
}
