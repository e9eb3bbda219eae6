package eu.ownfunds.engine;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The facts of one obligor: its rows, and what the rules have derived from them. */
final class Debtor {
    final List<Trace> derived = new ArrayList<>(4);

    /** A rule has derived a fact for it that only the whole network can follow up. */
    boolean troubled;

    private final List<Trace> batch;
    private final int from;
    private int to;

    private Debtor(List<Trace> batch) {
        this.batch = batch;
        this.from = batch.size();
    }

    /** The debtors of a batch, whose rows stand together. Each gets its {@code Obligor} after its first exposure. */
    static List<Debtor> allOf(List<Row> rows) {
        List<Trace> facts = new ArrayList<>(2 * rows.size());
        List<Debtor> debtors = new ArrayList<>(rows.size());
        Debtor debtor = null;
        String obligor = null;
        for (Row row : rows) {
            if (row instanceof Exposure exposure && (obligor == null || !obligor.equals(exposure.obligorId()))) {
                obligor = exposure.obligorId();
                debtor = new Debtor(facts);
                debtors.add(debtor);
                facts.add(Trace.given(row));
                facts.add(Trace.given(exposure.obligor()));
            } else {
                facts.add(Trace.given(row));
            }
            Objects.requireNonNull(debtor, "a batch starts with an exposure").to = facts.size();
        }
        return debtors;
    }

    int givenCount() {
        return to - from;
    }

    void addGivenTo(List<Trace> facts) {
        for (int place = from; place < to; place++) {
            facts.add(batch.get(place));
        }
    }

    void addDerivedTo(List<Trace> facts) {
        for (int place = 0; place < derived.size(); place++) {
            facts.add(derived.get(place));
        }
    }

    Set<Class<?>> derivedTypes() {
        return derived.stream().map(trace -> trace.fact().getClass()).collect(Collectors.toSet());
    }

    void startAgain() {
        derived.clear();
        troubled = false;
    }
}
