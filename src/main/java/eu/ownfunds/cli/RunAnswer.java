package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.json.Json;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Severity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code run --json} gives beside the summary. It stays small, however large the book. */
final class RunAnswer implements ResultListener {
    private static final int FINDINGS_LISTED = 1000;

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Map<Heading, Money> deductions = new LinkedHashMap<>();
    private final Map<Severity, List<Said>> findings = new EnumMap<>(Severity.class);

    private record Heading(Tier tier, Reason reason, String article) {}

    record Taken(Tier tier, Reason reason, String article, Money amount) {}

    record Said(Severity severity, String article, String subject, String message, String rule) {}

    /** The keys that are added to the summary's. */
    @Json
    record Details(
            Map<String, Object> figures,
            List<Taken> deductions,
            List<Said> listedFindings,
            List<String> inputWarnings) {}

    @Override
    public void onFigure(Figure figure) {
        if (figure.subject().isEmpty()) {
            figures.put(figure.name(), figure.value());
        }
    }

    @Override
    public void onDeduction(Deduction deduction) {
        deductions.merge(
                new Heading(deduction.tier(), deduction.reason(), deduction.article()),
                deduction.amount(),
                Money::plus);
    }

    @Override
    public void onFinding(Finding finding) {
        List<Said> kept = findings.computeIfAbsent(finding.severity(), unused -> new ArrayList<>());
        if (kept.size() < FINDINGS_LISTED) {
            kept.add(new Said(
                    finding.severity(),
                    finding.article(),
                    finding.subject(),
                    finding.message(),
                    finding.rule().name()));
        }
    }

    Details with(Input input) {
        List<Taken> taken = new ArrayList<>();
        deductions.forEach(
                (heading, amount) -> taken.add(new Taken(heading.tier(), heading.reason(), heading.article(), amount)));
        return new Details(
                figures, taken, findings.values().stream().flatMap(List::stream).toList(), input.warnings());
    }
}
