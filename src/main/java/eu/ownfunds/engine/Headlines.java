package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.BackstopTotals;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Watches the results go by, and keeps what the summary needs. */
final class Headlines implements ResultListener {
    private final Map<Severity, Long> findings = new EnumMap<>(Severity.class);
    private final Map<Status, Long> exposures = new EnumMap<>(Status.class);
    private final Map<String, Figure> figures = new HashMap<>();

    Headlines() {
        Arrays.stream(Severity.values()).forEach(severity -> findings.put(severity, 0L));
        Arrays.stream(Status.values()).forEach(status -> exposures.put(status, 0L));
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        exposures.merge(exposure.status(), 1L, Long::sum);
    }

    @Override
    public void onFinding(Finding finding) {
        findings.merge(finding.severity(), 1L, Long::sum);
    }

    @Override
    public void onFigure(Figure figure) {
        if (figure.subject().isEmpty()) {
            figures.put(figure.name(), figure);
        }
    }

    /** How many findings and exposures there are of each kind. */
    record Counts(Map<Severity, Long> findings, Map<Status, Long> exposures) implements Serializable {
        static final Counts NONE = new Counts(Map.of(), Map.of());

        Counts plus(Counts other) {
            return new Counts(
                    BookSums.merged(findings, other.findings, Long::sum),
                    BookSums.merged(exposures, other.exposures, Long::sum));
        }
    }

    Counts counts() {
        return new Counts(new EnumMap<>(findings), new EnumMap<>(exposures));
    }

    /** Counts results that went by elsewhere. */
    void add(Counts counts) {
        counts.findings().forEach((severity, count) -> findings.merge(severity, count, Long::sum));
        counts.exposures().forEach((status, count) -> exposures.merge(status, count, Long::sum));
    }

    Summary.Builder summary(boolean ownFundsGiven) {
        Summary.Builder summary = new Summary.Builder().findings(findings).exposures(exposures);
        if (figures.containsKey("npe_shortfall")) {
            summary.npe(new BackstopTotals.Builder()
                    .minimumCoverage(amount("npe_minimum_coverage"))
                    .shortfall(amount("npe_shortfall"))
                    .build());
        }
        if (ownFundsGiven) {
            summary.ownFunds(new OwnFundsTotals.Builder()
                    .cet1(amount("cet1"))
                    .at1(amount("at1"))
                    .tier1(amount("tier1"))
                    .t2(amount("t2"))
                    .total(amount("total"))
                    .unanswered(value("unanswered_capital", Money.class))
                    .cet1Ratio(rate("cet1_ratio"))
                    .tier1Ratio(rate("tier1_ratio"))
                    .totalRatio(rate("total_ratio"))
                    .leverageRatio(rate("leverage_ratio"))
                    .build());
        }
        return summary;
    }

    private Money amount(String name) {
        return value(name, Money.class)
                .orElseThrow(() -> new RulesException("no rule of this date gives the amount \"" + name + "\""));
    }

    private Optional<Rate> rate(String name) {
        return value(name, Rate.class);
    }

    private <T> Optional<T> value(String name, Class<T> type) {
        return Optional.ofNullable(figures.get(name))
                .map(Figure::value)
                .filter(type::isInstance)
                .map(type::cast);
    }
}
