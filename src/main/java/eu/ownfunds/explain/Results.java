package eu.ownfunds.explain;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one set of rules says about one subject. */
final class Results {
    static final String SHORTFALL = "shortfall";

    private final Map<String, Entry> values = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>(0);
    private @Nullable Status status;

    /**
     * A value and the traces behind it.
     *
     * @param inOwnFunds whether it is an amount that own funds take in or lose
     */
    record Entry(Object value, boolean inOwnFunds, List<Trace> traces) {}

    void add(ExposureResult exposure) {
        List<Trace> why = List.of(exposure.trace());
        status = exposure.status();
        exposure.shortfall().ifPresent(amount -> values.put(SHORTFALL, new Entry(amount, true, why)));
        values.put("status", new Entry(Words.of(exposure.status()), false, why));
        exposure.nonPerformingSince().ifPresent(day -> values.put("non_performing_since", new Entry(day, false, why)));
        exposure.year().ifPresent(year -> values.put("year", new Entry(year, false, why)));
        exposure.exposureValue().ifPresent(amount -> values.put("exposure_value", new Entry(amount, false, why)));
        exposure.minimumCoverage().ifPresent(amount -> values.put("minimum_coverage", new Entry(amount, false, why)));
        exposure.availableCoverage()
                .ifPresent(amount -> values.put("available_coverage", new Entry(amount, false, why)));
    }

    void add(Deduction deduction) {
        String name = "deducted from " + deduction.tier().label()
                + (deduction.subject().isEmpty() ? " for " + Wording.value(deduction.reason()) : "");
        values.merge(name, new Entry(deduction.amount(), true, List.of(deduction.trace())), (one, other) -> {
            List<Trace> traces = new ArrayList<>(one.traces());
            traces.addAll(other.traces());
            return new Entry(((Money) one.value()).plus(deduction.amount()), true, traces);
        });
    }

    void add(Figure figure) {
        // A bank's own figure may bear the name of a column of exposures.csv.
        String name = values.containsKey(figure.name()) ? "the figure " + figure.name() : figure.name();
        values.put(name, new Entry(figure.value(), figure.trace().fact() instanceof Item, List.of(figure.trace())));
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    Map<String, Entry> values() {
        return values;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Null unless the subject is an exposure. */
    @Nullable
    Status status() {
        return status;
    }
}
