package eu.ownfunds.dataset;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.util.ArrayList;
import java.util.List;

/** Collects the faults of one input: the first fifty in full, the rest as a count. */
public final class Faults {
    private final List<InputFault> listed = new ArrayList<>();
    private long count;

    public void add(Origin origin, String column, String value, String cause) {
        if (count++ < InputException.LISTED) {
            listed.add(new InputFault(origin, column, value, cause));
        }
    }

    public void add(InputFault fault) {
        add(fault.origin(), fault.column(), fault.value(), fault.cause());
    }

    /** A fault of a whole file, table or row. */
    public void add(Origin origin, String cause) {
        add(origin, "", "", cause);
    }

    public long count() {
        return count;
    }

    public void throwIfAny() {
        if (count > 0) {
            throw new InputException(listed, count);
        }
    }
}
