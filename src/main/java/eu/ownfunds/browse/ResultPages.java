package eu.ownfunds.browse;

import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.ResultPage;
import eu.ownfunds.results.ResultPage.Column;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Traced;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The four tables of a result, served a page at a time. It keeps no trace, and spills, so a large book fits. */
public final class ResultPages implements ResultListener, ResultPage.Source {
    private final Space space = Space.usual();
    private final PagedTable exposures = new PagedTable(
            space,
            new Column("Exposure", "subject"),
            new Column("Status", "text"),
            new Column("Year", "number"),
            new Column("Value", "number"),
            new Column("Minimum", "number"),
            new Column("Shortfall", "number"),
            new Column("Paragraphs", "text"));
    private final PagedTable deductions = new PagedTable(
            space,
            new Column("Tier", "text"),
            new Column("Subject", "subject"),
            new Column("Amount", "number"),
            new Column("Rule", "rule"));
    private final PagedTable findings = new PagedTable(
            space,
            new Column("Severity", "text"),
            new Column("Subject", "subject"),
            new Column("Finding", "text"),
            new Column("Paragraph", "rule"));
    private final PagedTable figures = new PagedTable(
            space,
            new Column("Figure", "subject"),
            new Column("Subject", "text"),
            new Column("Value", "number"),
            new Column("Paragraph", "rule"));

    private ResultPages() {}

    /** The tables of the results that a run hands to its listener. */
    public static ResultPages of(Consumer<ResultListener> run) {
        ResultPages pages = new ResultPages();
        try (pages.space) {
            run.accept(pages);
            List.of(pages.exposures, pages.deductions, pages.findings, pages.figures)
                    .forEach(PagedTable::sort);
        }
        return pages;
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

    @Override
    public Optional<ResultPage> page(String table, String filter, int wanted) {
        Map<String, PagedTable> tables =
                Map.of("exposures", exposures, "deductions", deductions, "findings", findings, "figures", figures);
        return Optional.ofNullable(tables.get(table)).map(found -> found.page(filter.strip(), wanted));
    }
}
