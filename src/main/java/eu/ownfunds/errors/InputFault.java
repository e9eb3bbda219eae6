package eu.ownfunds.errors;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.json.Json;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One fault in the input. Faults that read alike are equal, whatever their codes.
 *
 * @param origin the file and, where the fault has one, the row
 * @param column the column, or empty
 * @param value the text of the cell, or empty
 * @param cause what is wrong, or what was expected
 * @param code the kind of fault, for a program
 */
@Json
public record InputFault(Origin origin, String column, String value, String cause, FaultCode code) {
    private static final int SHOWN = 60;

    @Internal
    public InputFault {}

    /** A fault of a cell's value or, without a column, of a file. */
    public InputFault(Origin origin, String column, String value, String cause) {
        this(origin, column, value, cause, column.isEmpty() ? FaultCode.BAD_FILE : FaultCode.BAD_VALUE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFault fault
                && origin.equals(fault.origin)
                && column.equals(fault.column)
                && value.equals(fault.value)
                && cause.equals(fault.cause);
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin, column, value, cause);
    }

    @Override
    public String toString() {
        String shown = value.length() > SHOWN ? value.substring(0, SHOWN) + "..." : value;
        return origin + (column.isEmpty() ? "" : ", column " + column) + ": "
                + (value.isEmpty() ? "" : "found \"" + shown + "\"; ") + cause;
    }
}
