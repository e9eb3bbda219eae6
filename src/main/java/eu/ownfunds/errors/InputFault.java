package eu.ownfunds.errors;

import eu.ownfunds.facts.Origin;

/**
 * One fault in the input.
 *
 * @param origin the file and, where the fault has one, the row
 * @param column the column, or empty
 * @param value the text of the cell, or empty
 * @param cause what is wrong, or what was expected
 */
public record InputFault(Origin origin, String column, String value, String cause) {
    private static final int SHOWN = 60;

    @Override
    public String toString() {
        String shown = value.length() > SHOWN ? value.substring(0, SHOWN) + "..." : value;
        return origin + (column.isEmpty() ? "" : ", column " + column) + ": "
                + (value.isEmpty() ? "" : "found \"" + shown + "\"; ") + cause;
    }
}
