package eu.ownfunds.errors;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Origin;
import java.util.List;
import java.util.stream.Collectors;

/** The input is at fault. Nothing was assessed. */
public final class InputException extends RuntimeException {
    /** How many faults are listed; the rest are counted. */
    public static final int LISTED = 50;

    /** How many faults a reader keeps, so that a large book with a fault in every row cannot fill the memory. */
    private static final int KEPT = 100_000;

    private final transient List<InputFault> faults;
    private final long count;

    @Internal
    public InputException(List<InputFault> faults, long count) {
        super(faults.stream().limit(LISTED).map(InputFault::toString).collect(Collectors.joining("\n"))
                + (count > LISTED ? "\n... and " + (count - LISTED) + " more, " + count + " faults in all" : ""));
        this.faults = List.copyOf(faults);
        this.count = count;
    }

    /** Whether a reader that has found so many faults keeps the next. */
    @Internal
    public static boolean hasRoom(long found) {
        return found < KEPT;
    }

    /** A fault of a file as a whole. */
    @Internal
    public static InputException of(String source, String cause) {
        return of(FaultCode.BAD_FILE, source, cause);
    }

    /** One fault, which has no row. */
    @Internal
    public static InputException of(FaultCode code, String source, String cause) {
        return new InputException(List.of(new InputFault(new Origin(source, 0, 0), "", "", cause, code)), 1);
    }

    /** The first fifty faults. */
    public List<InputFault> faults() {
        return faults.subList(0, Math.min(faults.size(), LISTED));
    }

    /** Every fault, in the order in which they were found. Beyond a hundred thousand they are only counted. */
    public List<InputFault> allFaults() {
        return faults;
    }

    /** How many faults were found. */
    public long count() {
        return count;
    }
}
