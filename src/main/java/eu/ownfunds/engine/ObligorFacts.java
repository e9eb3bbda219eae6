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
final class ObligorFacts {
    final List<Trace> derived = new ArrayList<>(4);

    /** A rule has derived a fact for it that only the whole network can follow up. */
    boolean troubled;

    private List<Trace> batch;
    private int from;
    private int to;
    private int exposures;

    private ObligorFacts(List<Trace> batch) {
        this.batch = batch;
        this.from = batch.size();
    }

    /** The debtors of a batch, whose rows stand together. Each gets its {@code Obligor} after its first exposure. */
    static List<ObligorFacts> allOf(List<Row> rows) {
        List<Trace> facts = new ArrayList<>(2 * rows.size());
        List<ObligorFacts> debtors = new ArrayList<>(rows.size());
        ObligorFacts debtor = null;
        String obligor = null;
        for (Row row : rows) {
            Exposure exposure = row instanceof Exposure each ? each : null;
            if (debtor == null || (exposure != null && (obligor == null || !obligor.equals(exposure.obligorId())))) {
                Exposure first = Objects.requireNonNull(exposure, "a batch starts with an exposure");
                obligor = first.obligorId();
                debtor = new ObligorFacts(facts);
                debtors.add(debtor);
                facts.add(Trace.given(first));
                facts.add(Trace.given(first.obligor()));
            } else {
                facts.add(Trace.given(row));
            }
            debtor.to = facts.size();
            debtor.exposures += exposure == null ? 0 : 1;
        }
        return debtors;
    }

    int exposures() {
        return exposures;
    }

    int givenCount() {
        return to - from;
    }

    void addGivenTo(List<Trace> facts) {
        for (int place = from; place < to; place++) {
            facts.add(batch.get(place));
        }
    }

    Set<Class<?>> derivedTypes() {
        return derived.stream().map(trace -> trace.fact().getClass()).collect(Collectors.toSet());
    }

    /** Forgets what was derived, and takes the rows of the same debtor as read anew. */
    void startAgainAs(ObligorFacts same) {
        batch = same.batch;
        from = same.from;
        to = same.to;
        derived.clear();
        troubled = false;
    }
}
