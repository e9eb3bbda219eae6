package eu.ownfunds.output;

import static eu.ownfunds.output.CsvText.asText;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.RuleSource;
import java.util.List;
import java.util.Optional;

/** The four CSV files of a result, and how a result becomes a row of each. */
public enum ResultTable {
    EXPOSURES(
            "exposure_id",
            "status",
            "year",
            "exposure_value",
            "minimum_coverage",
            "available_coverage",
            "shortfall",
            "paragraphs",
            "non_performing_since"),
    DEDUCTIONS("tier", "article", "subject", "amount", "rule"),
    FINDINGS("severity", "article", "subject", "message", "rule"),
    FIGURES("figure", "subject", "value", "article", "rule");

    private final String header;

    ResultTable(String... columns) {
        this.header = String.join(",", columns);
    }

    public String fileName() {
        return Words.of(this) + ".csv";
    }

    public List<String> columns() {
        return List.of(header.split(","));
    }

    public static List<String> row(ExposureResult exposure) {
        return List.of(
                asText(exposure.subject()),
                Words.of(exposure.status()),
                exposure.year().map(String::valueOf).orElse(""),
                plain(exposure.exposureValue()),
                plain(exposure.minimumCoverage()),
                plain(exposure.availableCoverage()),
                plain(exposure.shortfall()),
                asText(String.join("; ", exposure.paragraphs())),
                exposure.nonPerformingSince().map(String::valueOf).orElse(""));
    }

    static List<String> row(Deduction deduction) {
        return List.of(
                Words.of(deduction.tier()),
                asText(deduction.article()),
                asText(deduction.subject()),
                deduction.amount().plain(),
                nameOf(deduction.rule()));
    }

    static List<String> row(Finding finding) {
        return List.of(
                Words.of(finding.severity()),
                asText(finding.article()),
                asText(finding.subject()),
                asText(finding.message()),
                nameOf(finding.rule()));
    }

    static List<String> row(Figure figure) {
        return List.of(
                asText(figure.name()),
                asText(figure.subject()),
                asText(figure.plain()),
                asText(figure.article()),
                nameOf(figure.rule()));
    }

    private static String nameOf(RuleSource rule) {
        return asText(rule.house() ? "house rule: " + rule.name() : rule.name());
    }

    private static String plain(Optional<Money> amount) {
        return amount.map(Money::plain).orElse("");
    }
}
