package eu.ownfunds.workbench;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Traced;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The four tables of a result, served a page at a time. It keeps no trace, so a large book fits. */
final class Ledger implements ResultListener {
    private static final int PAGE = 50;
    private static final String BETWEEN_CELLS = "\t";

    private final Table exposures = new Table(
            new Column("Exposure", "subject"),
            new Column("Status", "text"),
            new Column("Year", "number"),
            new Column("Value", "number"),
            new Column("Minimum", "number"),
            new Column("Shortfall", "number"),
            new Column("Paragraphs", "text"));
    private final Table deductions = new Table(
            new Column("Tier", "text"),
            new Column("Subject", "subject"),
            new Column("Amount", "number"),
            new Column("Rule", "rule"));
    private final Table findings = new Table(
            new Column("Severity", "text"),
            new Column("Subject", "subject"),
            new Column("Finding", "text"),
            new Column("Paragraph", "rule"));
    private final Table figures = new Table(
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

    /** The cells are one text: that takes a third of the memory, and is quick to search. */
    private record Line(String id, String cells, Money weight, RuleSource rule) {}

    private static final class Table {
        private final List<Column> columns;
        private final List<Line> lines = new ArrayList<>();

        Table(Column... columns) {
            this.columns = List.of(columns);
        }

        void add(String id, Money weight, Traced result, Object... cells) {
            String joined = Arrays.stream(cells)
                    .map(cell -> cell instanceof Optional<?> maybe
                            ? maybe.map(String::valueOf).orElse("")
                            : cell.toString().replace(BETWEEN_CELLS, " "))
                    .collect(Collectors.joining(BETWEEN_CELLS));
            lines.add(new Line(id, joined, weight, result.rule()));
        }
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
        Table table =
                switch (name) {
                    case "exposures" -> exposures;
                    case "deductions" -> deductions;
                    case "findings" -> findings;
                    case "figures" -> figures;
                    default -> throw Refused.bad("There is no table " + name + ".");
                };
        Predicate<String> holds = Pattern.compile(
                        filter.strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .asPredicate();
        List<Line> matching = table.lines.stream()
                .filter(line -> holds.test(line.cells()))
                .sorted(Comparator.comparing(Line::weight).reversed())
                .toList();
        int page = Math.max(0, Math.min(wanted, (matching.size() - 1) / PAGE));
        List<Shown> rows = matching.subList(page * PAGE, Math.min(matching.size(), (page + 1) * PAGE)).stream()
                .map(line ->
                        new Shown(line.id(), List.of(line.cells().split(BETWEEN_CELLS, -1)), Place.of(line.rule())))
                .toList();
        return new Page(table.columns, rows, page, page * PAGE, matching.size());
    }
}
