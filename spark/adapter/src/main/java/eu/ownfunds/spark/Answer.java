package eu.ownfunds.spark;

import eu.ownfunds.Input;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Origin;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one task gives back. A fault of the input or the rules is an answer too: thrown, it would have Spark try the task
 * again, and would hide the faults of the other partitions.
 *
 * @param value null where the task met a fault
 * @param hash that of the rows which the task was given
 * @param unlisted how many faults there are beyond those listed
 * @param problems the mistakes of the rules
 */
record Answer<T extends Serializable>(
        @Nullable T value, BigInteger hash, List<Fault> faults, long unlisted, List<String> problems)
        implements Serializable {
    /** The faults of all partitions meet in the driver, so each sends only so many, and counts the rest. */
    private static final int FAULTS_SENT = 1000;

    /** An {@link InputFault} that can be serialized. */
    record Fault(String source, int row, String column, String value, String cause, FaultCode code)
            implements Serializable {}

    static <T extends Serializable> Answer<T> of(Common common, Iterator<byte[][]> bundles, Step<T> step)
            throws IOException {
        try {
            Common.Part part = common.part(bundles);
            return new Answer<>(step.take(part.input()), part.hash(), List.of(), 0, List.of());
        } catch (InputException e) {
            List<Fault> faults = e.allFaults().stream()
                    .limit(FAULTS_SENT)
                    .map(fault -> new Fault(
                            fault.origin().source(),
                            fault.origin().row(),
                            fault.column(),
                            fault.value(),
                            fault.cause(),
                            fault.code()))
                    .toList();
            return new Answer<>(null, BigInteger.ZERO, faults, e.count() - faults.size(), List.of());
        } catch (RulesException e) {
            return new Answer<>(null, BigInteger.ZERO, List.of(), 0, e.problems());
        }
    }

    /** The work on one partition. */
    @FunctionalInterface
    interface Step<T> {
        T take(Input part) throws IOException;
    }

    /**
     * The value of each partition, or else the faults of all.
     *
     * @param hash that of the whole loan book, which proves that every row was taken once
     */
    static <T extends Serializable> List<T> valuesOf(List<Answer<T>> answers, BigInteger hash) {
        List<InputFault> faults = answers.stream()
                .flatMap(answer -> answer.faults().stream())
                .distinct()
                .sorted(Comparator.comparing(Fault::source).thenComparingInt(Fault::row))
                .map(fault -> new InputFault(
                        new Origin(fault.source(), fault.row(), 0),
                        fault.column(),
                        fault.value(),
                        fault.cause(),
                        fault.code()))
                .toList();
        if (!faults.isEmpty()) {
            throw new InputException(
                    faults,
                    faults.size() + answers.stream().mapToLong(Answer::unlisted).sum());
        }
        List<String> problems = answers.stream()
                .flatMap(answer -> answer.problems().stream())
                .distinct()
                .limit(InputException.LISTED)
                .toList();
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
        if (!answers.stream()
                .map(Answer::hash)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .equals(hash)) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    Common.SOURCE,
                    "the loan book gave other rows when it was read again; run on a copy that stands still");
        }
        return answers.stream()
                .map(answer -> Objects.requireNonNull(answer.value()))
                .toList();
    }
}
