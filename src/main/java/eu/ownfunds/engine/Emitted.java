package eu.ownfunds.engine;

import eu.ownfunds.engine.drools.Derived;
import eu.ownfunds.facts.BookPart;
import eu.ownfunds.facts.Tally;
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
import java.util.List;

/** The results of one session, in an order that does not depend on how its rules fired. */
record Emitted(
        List<ExposureResult> exposures, List<Deduction> deductions, List<Finding> findings, List<Figure> figures) {
    /** The results of a small session, exposure by exposure in the order of the batch. */
    static Emitted ofBatch(Outcomes outcomes, Derived derived) {
        return of(outcomes.results(), derived, (one, other) -> {
            if (one.subject().equals(other.subject())) {
                return byPlaceInLaw(one, other);
            }
            int order = Integer.compare(outcomes.placeOf(one.subject()), outcomes.placeOf(other.subject()));
            return order != 0 ? order : one.subject().compareTo(other.subject());
        });
    }

    /** The results of the institution's session, rule by rule in the order of the rule files. */
    static Emitted ofInstitution(Derived derived) {
        return of(List.of(), derived, (one, other) -> {
            int order = byPlaceInLaw(one, other);
            return order != 0 ? order : one.subject().compareTo(other.subject());
        });
    }

    /** Whether a fact is one that outlasts its session. */
    static boolean isResult(Object fact) {
        return fact instanceof Deduction
                || fact instanceof Finding
                || fact instanceof Figure
                || fact instanceof Item
                || fact instanceof Tally
                || fact instanceof BookPart;
    }

    private static int byPlaceInLaw(Traced one, Traced other) {
        RuleSource first = one.rule();
        RuleSource second = other.rule();
        int order = first.file().compareTo(second.file());
        return order != 0 ? order : Integer.compare(first.line(), second.line());
    }

    private static Emitted of(List<ExposureResult> exposures, Derived derived, Comparator<Traced> order) {
        List<Deduction> deductions = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (Trace trace : derived.traces()) {
            if (trace.fact() instanceof Deduction deduction
                    && !deduction.amount().isZero()) {
                deductions.add(ResultMaker.of(deduction, trace));
            } else if (trace.fact() instanceof Finding finding) {
                findings.add(ResultMaker.of(finding, trace));
            } else if (trace.fact() instanceof Figure figure) {
                figures.add(ResultMaker.of(figure, trace));
            } else if (trace.fact() instanceof Item item) {
                figures.add(ResultMaker.of(item, trace));
            }
        }
        deductions.sort(
                Comparator.comparing(Deduction::tier).thenComparing(order).thenComparing(Deduction::amount));
        findings.sort(
                Comparator.comparing(Finding::severity).thenComparing(order).thenComparing(Finding::message));
        figures.sort((one, other) -> {
            int first = order.compare(one, other);
            return first != 0 ? first : one.name().compareTo(other.name());
        });
        return new Emitted(exposures, deductions, findings, figures);
    }

    void sendTo(ResultListener listener) {
        for (ExposureResult exposure : exposures) {
            listener.onExposure(exposure);
        }
        deductions.forEach(listener::onDeduction);
        findings.forEach(listener::onFinding);
        figures.forEach(listener::onFigure);
    }
}
