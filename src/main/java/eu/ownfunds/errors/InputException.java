package eu.ownfunds.errors;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Origin;
import java.util.List;
import java.util.stream.Collectors;

/** The input is at fault. Nothing was assessed. */
public final class InputException extends RuntimeException {
    /** How many faults are listed; the rest are counted. */
    public static final int LISTED = 50;

    private final transient List<InputFault> faults;
    private final long count;

    @Internal
    public InputException(List<InputFault> faults, long count) {
        super(faults.stream().limit(LISTED).map(InputFault::toString).collect(Collectors.joining("\n"))
                + (count > LISTED ? "\n... and " + (count - LISTED) + " more, " + count + " faults in all" : ""));
        this.faults = faults.stream().limit(LISTED).toList();
        this.count = count;
    }

    /** A fault in the input as a whole. */
    @Internal
    public static InputException of(String source, String cause) {
        return new InputException(List.of(new InputFault(new Origin(source, 0, 0), "", "", cause)), 1);
    }

    /** The first fifty faults. */
    public List<InputFault> faults() {
        return faults;
    }

    /** How many faults were found. */
    public long count() {
        return count;
    }
}
