package eu.ownfunds.corep;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Cover;
import eu.ownfunds.facts.backstop.Coverage;
import eu.ownfunds.facts.backstop.CoverageKind;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.backstop.Part;
import eu.ownfunds.facts.backstop.Relieved;
import eu.ownfunds.results.ExposureResult;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Adds up the non-performing exposures for the three templates of C 35. Its size does not grow with the book. */
final class CoverageSums implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int LAST_YEAR = 10;
    private static final int TOTAL = 110;
    private static final int ROW_STEP = 5;
    private static final int LAST_ROW = 160;
    private static final int FIRST_BREAKDOWN_YEAR = 3;
    private static final int LAST_BREAKDOWN_YEAR = 6;
    private static final List<Template> TEMPLATES = List.of(Template.C_35_01, Template.C_35_02, Template.C_35_03);

    /** By template, row and year. */
    private final BigDecimal[] sums = new BigDecimal[TEMPLATES.size() * (LAST_ROW / ROW_STEP + 1) * LAST_YEAR];

    private BigDecimal relievedMinimum = BigDecimal.ZERO;
    private long relieved;

    /** Rounds a run of amounts to cents so that they add up to their rounded sum, and none moves by a whole cent. */
    private static final class Cents {
        private Money exact = Money.ZERO;
        private Money given = Money.ZERO;

        Money of(Money amount) {
            Money before = given;
            exact = exact.plus(amount);
            given = exact.rounded();
            return given.minus(before);
        }
    }

    CoverageSums() {
        Arrays.fill(sums, BigDecimal.ZERO);
    }

    /** Takes an exposure that has a minimum. */
    void add(ExposureResult exposure) {
        Money minimum = exposure.minimumCoverage().orElseThrow();
        Money available = exposure.availableCoverage().orElseThrow();
        Money shortfall = exposure.shortfall().orElseThrow();
        if (shortfall.isZero() && exposure.particulars().first(Relieved.class).isPresent()) {
            relieved++;
            relievedMinimum = relievedMinimum.add(minimum.toBigDecimal());
            return;
        }
        int year = Math.max(1, Math.min(exposure.year().orElseThrow(), LAST_YEAR));
        add(Template.C_35_01, 10, year, shortfall);
        add(Template.C_35_01, 20, year, minimum);
        add(Template.C_35_01, 50, year, exposure.exposureValue().orElseThrow());
        add(Template.C_35_01, 80, year, available.atMost(minimum));
        add(Template.C_35_01, 90, year, available);

        List<Coverage> coverage = exposure.particulars()
                .all(Coverage.class)
                .sorted(Comparator.comparing(Coverage::kind))
                .toList();
        Cents covered = new Cents();
        for (Coverage each : coverage) {
            add(Template.C_35_01, rowOf(each.kind()), year, covered.of(each.amount()));
        }

        Cents minimums = new Cents();
        Cents values = new Cents();
        for (Factor factor : exposure.factors()) {
            addPart(
                    factor,
                    year,
                    minimums.of(factor.minimum()),
                    values.of(factor.part().amount()));
        }
    }

    private static int rowOf(CoverageKind kind) {
        return switch (kind) {
            case SPECIFIC_ADJUSTMENTS -> 100;
            case VALUE_ADJUSTMENTS -> 110;
            case OTHER_REDUCTIONS -> 120;
            case IRB_SHORTFALL -> 130;
            case PURCHASE_DISCOUNT -> 140;
            case WRITE_OFFS -> 150;
        };
    }

    /** The rows of a part's minimum and of its value. */
    private record Rows(int minimum, int value) {}

    private void addPart(Factor factor, int year, Money minimum, Money value) {
        Part part = factor.part();
        boolean unsecured = part.cover() == Cover.UNSECURED;
        add(Template.C_35_01, unsecured ? new Rows(30, 60) : new Rows(40, 70), year, minimum, value);
        if (part.forborneIn() == 0) {
            add(Template.C_35_02, new Rows(10, 60), year, minimum, value);
            add(Template.C_35_02, ordinaryRows(factor), year, minimum, value);
            return;
        }
        Rows rows = forborneRows(part.cover());
        add(Template.C_35_03, new Rows(10, 50), year, minimum, value);
        add(Template.C_35_03, rows, year, minimum, value);
        if (!unsecured && part.forborneIn() >= FIRST_BREAKDOWN_YEAR && part.forborneIn() <= LAST_BREAKDOWN_YEAR) {
            add(Template.C_35_03, rows.value() + 10 * (part.forborneIn() - FIRST_BREAKDOWN_YEAR + 1), year, value);
        }
    }

    private static Rows ordinaryRows(Factor factor) {
        return switch (factor.part().cover()) {
            case UNSECURED -> new Rows(20, 70);
            case PROPERTY -> new Rows(30, 80);
            case OTHER -> new Rows(40, 90);
            case EXPORT_CREDIT, PUBLIC_GUARANTEE, PUBLIC_GUARANTEE_ON_SCHEDULE ->
                new Rows(45, factor.rate().isPositive() ? 110 : 120);
        };
    }

    private static Rows forborneRows(Cover cover) {
        return switch (cover) {
            case UNSECURED -> new Rows(20, 60);
            case PROPERTY -> new Rows(30, 70);
            case OTHER, EXPORT_CREDIT, PUBLIC_GUARANTEE, PUBLIC_GUARANTEE_ON_SCHEDULE -> new Rows(40, 120);
        };
    }

    private void add(Template template, Rows rows, int year, Money minimum, Money value) {
        add(template, rows.minimum(), year, minimum);
        add(template, rows.value(), year, value);
    }

    private void add(Template template, int row, int year, Money amount) {
        if (!amount.isZero()) {
            int index = index(template, row, year);
            sums[index] = sums[index].add(amount.toBigDecimal());
        }
    }

    private static int index(Template template, int row, int year) {
        return (TEMPLATES.indexOf(template) * (LAST_ROW / ROW_STEP + 1) + row / ROW_STEP) * LAST_YEAR + year - 1;
    }

    void add(CoverageSums other) {
        Arrays.setAll(sums, index -> sums[index].add(other.sums[index]));
        relieved += other.relieved;
        relievedMinimum = relievedMinimum.add(other.relievedMinimum);
    }

    /**
     * Fills every open cell. An amount that edited rules put in a closed one still counts in its row's total.
     *
     * @return each closed cell that has an amount
     */
    SortedMap<Cell, Money> fill(Grid grid) {
        SortedMap<Cell, Money> closed = new TreeMap<>();
        for (Template template : TEMPLATES) {
            for (int row : Layout.rows(template).keySet()) {
                for (int year = 1; year <= LAST_YEAR; year++) {
                    Cell cell = new Cell(template, row, year * 10);
                    BigDecimal sum = sums[index(template, row, year)];
                    grid.add(new Cell(template, row, TOTAL), sum);
                    if (Layout.isOpen(cell)) {
                        grid.put(cell, sum);
                    } else if (sum.signum() != 0) {
                        closed.put(cell, Money.of(sum));
                    }
                }
            }
        }
        return closed;
    }

    /** What a reader needs to tie the templates to the summary. */
    List<String> notes() {
        return relieved == 0
                ? List.of()
                : List.of("C 35 leaves out the exposures that are relieved of their shortfall: " + relieved
                        + ", with a minimum coverage of " + Money.of(relievedMinimum) + ".");
    }
}
