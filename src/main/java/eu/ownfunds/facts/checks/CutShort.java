package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;

/**
 * A text file with no line end after its last row, whose last cell looks like the start of a longer one.
 *
 * @param above the cell above it
 */
public record CutShort(String table, int row, String subject, String column, String cell, String above, Money atStake)
        implements Suspect {
    /** Such as {@code The gross_amount of L9 (exposures, row 10) is "12"}. */
    public String described() {
        return Places.cell(table, row, subject, column) + " is " + (cell.isEmpty() ? "empty" : "\"" + cell + "\"");
    }
}
