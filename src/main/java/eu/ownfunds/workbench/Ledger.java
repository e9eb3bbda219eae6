package eu.ownfunds.workbench;

import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Traced;
import java.util.List;
import java.util.function.Consumer;

/** The four tables of a result, served a page at a time. It keeps no trace, and spills, so a large book fits. */
final class Ledger implements ResultListener {
    private final Space space = Space.usual();
    private final LedgerTable exposures = new LedgerTable(
            space,
            new Column("Exposure", "subject"),
            new Column("Status", "text"),
            new Column("Year", "number"),
            new Column("Value", "number"),
            new Column("Minimum", "number"),
            new Column("Shortfall", "number"),
            new Column("Paragraphs", "text"));
    private final LedgerTable deductions = new LedgerTable(
            space,
            new Column("Tier", "text"),
            new Column("Subject", "subject"),
            new Column("Amount", "number"),
            new Column("Rule", "rule"));
    private final LedgerTable findings = new LedgerTable(
            space,
            new Column("Severity", "text"),
            new Column("Subject", "subject"),
            new Column("Finding", "text"),
            new Column("Paragraph", "rule"));
    private final LedgerTable figures = new LedgerTable(
            space,
            new Column("Figure", "subject"),
            new Column("Subject", "text"),
            new Column("Value", "number"),
            new Column("Paragraph", "rule"));

    /** A column's heading, and how the page shows its cells. */
    record Column(String name, String kind) {}

    /** A row, with the id that explains it and the place of its rule. */
    record Shown(String id, List<String> cells, Place place) {}

    /** Some of the {@code total} rows that match. */
    record Page(List<Column> columns, List<Shown> rows, int page, int skipped, int total) {}

    private Ledger() {}

    /** The tables of the results that a run hands to its listener. */
    static Ledger of(Consumer<ResultListener> run) {
        Ledger ledger = new Ledger();
        try (ledger.space) {
            run.accept(ledger);
            List.of(ledger.exposures, ledger.deductions, ledger.findings, ledger.figures)
                    .forEach(LedgerTable::sort);
        }
        return ledger;
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        exposures.add(
                exposure.subject(),
                exposure.shortfall().orElse(Money.of(-1)),
                exposure,
                exposure.subject(),
                Words.of(exposure.status()),
                exposure.year(),
                exposure.exposureValue(),
                exposure.minimumCoverage(),
                exposure.shortfall(),
                String.join("; ", exposure.paragraphs()));
    }

    @Override
    public void onDeduction(Deduction deduction) {
        deductions.add(
                deduction.subject(),
                deduction.amount(),
                deduction,
                deduction.tier().label(),
                deduction.subject(),
                deduction.amount(),
                whose(deduction) + deduction.rule().name());
    }

    @Override
    public void onFinding(Finding finding) {
        findings.add(
                finding.subject(),
                Money.of(Severity.INFO.compareTo(finding.severity())),
                finding,
                Words.of(finding.severity()),
                finding.subject(),
                finding.message(),
                whose(finding) + finding.article());
    }

    @Override
    public void onFigure(Figure figure) {
        boolean ofWhole = figure.subject().isEmpty();
        figures.add(
                ofWhole ? figure.name() : figure.subject(),
                Money.of(ofWhole ? 1 : 0),
                figure,
                figure.name(),
                figure.subject(),
                figure.value(),
                whose(figure) + figure.article());
    }

    private static String whose(Traced result) {
        return result.rule().house() ? "House rule: " : "";
    }

    /** One page, from 0, of the rows that hold a text, the weightiest first. Past the end it gives the last page. */
    Page page(String name, String filter, int wanted) {
        LedgerTable table =
                switch (name) {
                    case "exposures" -> exposures;
                    case "deductions" -> deductions;
                    case "findings" -> findings;
                    case "figures" -> figures;
                    default -> throw Refused.bad("There is no table " + name + ".");
                };
        return table.page(filter.strip(), wanted);
    }
}
