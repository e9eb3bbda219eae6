package eu.ownfunds.engine;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tally;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import eu.ownfunds.results.Traced;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The results of one session, in an order that does not depend on how its rules fired. */
record Emitted(
        List<ExposureResult> exposures,
        List<Deduction> deductions,
        List<Finding> findings,
        List<Figure> figures,
        List<Tally> tallies) {
    private static final Comparator<RuleSource> BY_PLACE_IN_LAW =
            Comparator.comparing(RuleSource::file).thenComparingInt(RuleSource::line);

    /** The results of a small session, exposure by exposure in the order of the batch. */
    static Emitted ofBatch(List<Row> batch, Derived derived) {
        Map<String, Integer> places = new HashMap<>();
        batch.forEach(row -> places.putIfAbsent(row.subject(), places.size()));
        Comparator<Traced> byPlace =
                Comparator.comparingInt(result -> places.getOrDefault(result.subject(), places.size()));
        List<ExposureResult> exposures = derived.tracesOf(Outcome.class)
                .map(trace -> ExposureResult.emitted((Outcome) trace.fact(), trace))
                .sorted(byPlace)
                .toList();
        return of(
                exposures,
                derived,
                byPlace.thenComparing(Traced::subject).thenComparing(Traced::rule, BY_PLACE_IN_LAW));
    }

    /** The results of the institution's session, rule by rule in the order of the rule files. */
    static Emitted ofInstitution(Derived derived) {
        return of(
                List.of(),
                derived,
                Comparator.comparing(Traced::rule, BY_PLACE_IN_LAW).thenComparing(Traced::subject));
    }

    private static Emitted of(List<ExposureResult> exposures, Derived derived, Comparator<Traced> order) {
        List<Deduction> deductions = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        List<Tally> tallies = new ArrayList<>();
        for (Trace trace : derived.traces()) {
            if (trace.fact() instanceof Deduction deduction
                    && !deduction.amount().isZero()) {
                deductions.add(deduction.emitted(trace));
            } else if (trace.fact() instanceof Finding finding) {
                findings.add(finding.emitted(trace));
            } else if (trace.fact() instanceof Figure figure) {
                figures.add(figure.emitted(trace));
            } else if (trace.fact() instanceof Item item) {
                figures.add(Figure.of(item.name(), item.amount()).about(item).emitted(trace));
            } else if (trace.fact() instanceof Tally tally) {
                tallies.add(tally);
            }
        }
        deductions.sort(
                Comparator.comparing(Deduction::tier).thenComparing(order).thenComparing(Deduction::amount));
        findings.sort(
                Comparator.comparing(Finding::severity).thenComparing(order).thenComparing(Finding::message));
        figures.sort(
                Comparator.<Figure, Traced>comparing(figure -> figure, order).thenComparing(Figure::name));
        return new Emitted(exposures, deductions, findings, figures, tallies);
    }

    void sendTo(ResultListener listener) {
        exposures.forEach(listener::onExposure);
        deductions.forEach(listener::onDeduction);
        findings.forEach(listener::onFinding);
        figures.forEach(listener::onFigure);
    }
}
