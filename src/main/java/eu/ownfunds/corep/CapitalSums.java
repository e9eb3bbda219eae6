package eu.ownfunds.corep;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.instruments.Counted;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.OwnFundsTotals;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Adds up the items and deductions for C 01.00, with the template's signs. */
final class CapitalSums implements Serializable {
    private static final long serialVersionUID = 1;

    private static final List<Integer> TOTALS = List.of(10, 15, 20, 530, 750);
    private static final int INSUFFICIENT_COVERAGE = 513;
    private static final String TAX_ABOVE = "temporary_differences_above_individual";
    private static final String HOLDINGS_ABOVE = "significant_holdings_above_individual";

    private final TreeMap<Integer, BigDecimal> rows = new TreeMap<>();
    private final TreeMap<String, BigDecimal> aboveIndividual = new TreeMap<>();
    private final TreeSet<String> notes = new TreeSet<>();

    void add(Deduction deduction) {
        add(CapitalRows.of(deduction), deduction.amount().negated());
    }

    void add(Figure figure) {
        Item item = figure.particulars().first(Item.class).orElse(null);
        if (item != null) {
            addItem(item, figure);
        } else if (figure.subject().isEmpty()
                && (figure.name().equals(TAX_ABOVE) || figure.name().equals(HOLDINGS_ABOVE))
                && figure.value() instanceof Money amount) {
            aboveIndividual.put(figure.name(), amount.toBigDecimal());
        }
    }

    private void addItem(Item item, Figure figure) {
        Money premium = Money.ZERO;
        Counted counted = figure.particulars().first(Counted.class).orElse(null);
        if (counted != null && counted.item().equals(item)) {
            premium = counted.premium().rounded().atMost(item.amount());
            add(CapitalRows.ofItem("share_premium", item.tier(), figure), premium);
        }
        int row = CapitalRows.ofItem(item.name(), item.tier(), figure);
        add(row, item.amount().minus(premium));
        if (item.name().equals(Words.of(item.tier()) + "_instruments")) {
            notes.add("C 01.00 row " + Cell.code(row) + " holds the total " + item.name()
                    + ", which the input does not split into instruments and premium.");
        } else if (item.name().equals(Words.of(CapitalItem.T2_CREDIT_RISK_ADJUSTMENTS))) {
            notes.add("C 01.00 row " + Cell.code(row) + " holds the total " + item.name()
                    + "; any IRB excess within it belongs in row 0910.");
        }
    }

    private void add(int row, Money amount) {
        rows.merge(row, amount.toBigDecimal(), BigDecimal::add);
    }

    void add(CapitalSums other) {
        other.rows.forEach((row, amount) -> rows.merge(row, amount, BigDecimal::add));
        aboveIndividual.putAll(other.aboveIndividual);
        notes.addAll(other.notes);
    }

    /** The five totals are the summary's, so that validation sets them against the rows. */
    void fill(Grid grid, OwnFundsTotals funds, boolean backstopApplies) {
        Map<Integer, BigDecimal> filled = new TreeMap<>(rows);
        if (backstopApplies) {
            filled.putIfAbsent(INSUFFICIENT_COVERAGE, BigDecimal.ZERO);
        }
        moveAboveIndividual(TAX_ABOVE, 512, 490, filled);
        moveAboveIndividual(HOLDINGS_ABOVE, 511, 500, filled);
        filled.forEach((row, amount) -> {
            for (int each : Layout.withThoseAbove(Template.C_01_00, row)) {
                grid.add(Cell.of(Template.C_01_00, each), amount);
            }
        });
        List<Money> totals = List.of(funds.total(), funds.tier1(), funds.cet1(), funds.at1(), funds.t2());
        for (int index = 0; index < TOTALS.size(); index++) {
            grid.put(
                    Cell.of(Template.C_01_00, TOTALS.get(index)),
                    totals.get(index).toBigDecimal());
        }
    }

    static boolean isTotal(int row) {
        return TOTALS.contains(row);
    }

    /** The rules deduct once for both thresholds, and say how much of that is due to the first. */
    private void moveAboveIndividual(String figure, int from, int to, Map<Integer, BigDecimal> filled) {
        BigDecimal deducted = filled.get(from);
        if (deducted != null) {
            BigDecimal moved = aboveIndividual
                    .getOrDefault(figure, BigDecimal.ZERO)
                    .negate()
                    .max(deducted);
            filled.put(to, moved);
            filled.put(from, deducted.subtract(moved));
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
