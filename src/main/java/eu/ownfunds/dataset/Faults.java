package eu.ownfunds.dataset;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.util.ArrayList;
import java.util.List;

/** Collects the faults of one input: each in full, until there are too many to keep. */
public final class Faults {
    private final List<InputFault> listed = new ArrayList<>();
    private long count;

    public void add(FaultCode code, Origin origin, String column, String value, String cause) {
        add(new InputFault(origin, column, value, cause, code));
    }

    public void add(InputFault fault) {
        if (InputException.hasRoom(count++)) {
            listed.add(fault);
        }
    }

    /** A fault of a whole file, table or row. */
    public void add(FaultCode code, Origin origin, String cause) {
        add(code, origin, "", "", cause);
    }

    /** Takes over the faults of a part of the input, those that were only counted too. */
    public void addAll(InputException failure) {
        failure.allFaults().forEach(this::add);
        count += failure.count() - failure.allFaults().size();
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
