package eu.ownfunds.workbench;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Traced;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers what a case can expect of one subject, in the words and forms of a case's {@code expect}. */
final class SubjectValues implements ResultListener {
    /** Starts the name of the deductions under one paragraph. */
    static final String DEDUCTIONS = "deductions ";

    static final String FINDINGS = "findings";
    static final String NONE = "none";

    private final String subject;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Money> deductions = new TreeMap<>();
    private final List<String> findings = new ArrayList<>();
    private final List<RuleSource> rules = new ArrayList<>();

    SubjectValues(String subject) {
        this.subject = subject;
    }

    private boolean takes(Traced result) {
        if (!result.subject().equals(subject)) {
            return false;
        }
        rules.add(result.rule());
        return true;
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        if (takes(exposure)) {
            values.put("status", Words.of(exposure.status()));
            exposure.year().ifPresent(year -> values.put("year", year.toString()));
            exposure.minimumCoverage().ifPresent(amount -> values.put("minimum_coverage", amount.plain()));
            exposure.shortfall().ifPresent(amount -> values.put("shortfall", amount.plain()));
        }
    }

    @Override
    public void onDeduction(Deduction deduction) {
        if (takes(deduction)) {
            deductions.merge(DEDUCTIONS + deduction.article(), deduction.amount(), Money::plus);
        }
    }

    @Override
    public void onFinding(Finding finding) {
        if (takes(finding)) {
            findings.add(Words.of(finding.severity()) + " " + finding.article());
        }
    }

    @Override
    public void onFigure(Figure figure) {
        if (takes(figure)) {
            values.put(figure.name(), figure.plain());
        }
    }

    Map<String, String> values() {
        Map<String, String> all = new LinkedHashMap<>(values);
        deductions.forEach((name, amount) -> all.put(name, amount.plain()));
        all.put(FINDINGS, findings.isEmpty() ? NONE : findings.stream().sorted().collect(Collectors.joining("; ")));
        return all;
    }

    /** The rules that gave the subject's results. */
    List<RuleSource> rules() {
        return rules;
    }
}
