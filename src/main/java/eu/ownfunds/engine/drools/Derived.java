package eu.ownfunds.engine.drools;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Refusal;
import eu.ownfunds.results.Trace;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What one session derived, in the order of firing. */
public record Derived(List<Trace> traces) {
    /** The traces of the facts of one type. */
    public Stream<Trace> tracesOf(Class<?> type) {
        return traces.stream().filter(trace -> type.isInstance(trace.fact()));
    }

    public <T> Stream<T> factsOf(Class<T> type) {
        return tracesOf(type).map(trace -> type.cast(trace.fact()));
    }

    /** Stops the run where a rule has refused a row of the input. */
    void throwRefusals() {
        List<InputFault> faults = factsOf(Refusal.class)
                .map(refusal -> new InputFault(
                        refusal.row().origin(), refusal.column(), "", refusal.cause(), FaultCode.REFUSED))
                .distinct()
                .sorted(Comparator.comparing(
                                (InputFault fault) -> fault.origin().source())
                        .thenComparingInt(fault -> fault.origin().row())
                        .thenComparing(InputFault::toString))
                .toList();
        if (!faults.isEmpty()) {
            throw new InputException(faults, faults.size());
        }
    }
}
