package eu.ownfunds.corep;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.deductions.CreditRiskTotals;
import eu.ownfunds.results.Figure;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the figures that fill C 03.00 and C 04.00, by {@code figures.txt}. */
final class FigureSums implements Serializable {
    private static final long serialVersionUID = 1;

    private static final Map<String, Source> SOURCES = read();

    private final TreeMap<Cell, BigDecimal> amounts = new TreeMap<>();
    private final TreeMap<Cell, BigDecimal> ratios = new TreeMap<>();

    private record Source(Cell cell, String how, String article) {
        boolean takes(Figure figure) {
            return (figure.subject().isEmpty() || how.equals("sum"))
                    && figure.article().startsWith(article)
                    && !(how.equals("unless zero") && figure.value().equals(Money.ZERO));
        }
    }

    private static Map<String, Source> read() {
        Map<String, Source> sources = new HashMap<>();
        for (TableLine line : TableLine.read("figures.txt")) {
            Cell cell = Cell.of(Template.withCode(line.text(0)), line.code(1));
            sources.put(line.text(2), new Source(cell, line.text(3), line.text(4)));
        }
        return sources;
    }

    void add(Figure figure) {
        Source source = SOURCES.get(figure.name());
        if (source != null && source.takes(figure)) {
            if (figure.value() instanceof Money amount) {
                amounts.merge(source.cell(), amount.toBigDecimal(), BigDecimal::add);
            } else if (figure.value() instanceof Rate ratio) {
                ratios.put(source.cell(), new BigDecimal(ratio.plain()));
            }
        } else if (figure.subject().isEmpty()) {
            figure.particulars().first(CreditRiskTotals.class).ifPresent(this::keep);
        }
    }

    private void keep(CreditRiskTotals totals) {
        Money irb = totals.irbRiskWeighted();
        Money standardised = totals.standardisedRiskWeighted();
        if (irb != null) {
            keep(160, irb);
        }
        if (standardised != null) {
            keep(170, totals.generalAdjustments());
            keep(180, standardised);
        }
    }

    private void keep(int row, Money amount) {
        amounts.put(Cell.of(Template.C_04_00, row), amount.rounded().toBigDecimal());
    }

    void add(FigureSums other) {
        other.amounts.forEach((cell, amount) -> amounts.merge(cell, amount, BigDecimal::add));
        ratios.putAll(other.ratios);
    }

    void fill(Grid grid) {
        amounts.forEach(grid::put);
        ratios.forEach(grid::putRatio);
    }
}
