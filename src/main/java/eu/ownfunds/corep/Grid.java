package eu.ownfunds.corep;

import eu.ownfunds.results.CorepCell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The cells of a return that have a value. An amount has two decimals. */
final class Grid {
    private final NavigableMap<Cell, BigDecimal> values = new TreeMap<>();
    private final Set<Cell> ratios = new TreeSet<>();

    void put(Cell cell, BigDecimal amount) {
        values.put(cell, amount.setScale(2, RoundingMode.UNNECESSARY));
    }

    void putRatio(Cell cell, BigDecimal ratio) {
        values.put(cell, ratio);
        ratios.add(cell);
    }

    void add(Cell cell, BigDecimal amount) {
        put(cell, orZero(cell).add(amount));
    }

    boolean has(Cell cell) {
        return values.containsKey(cell);
    }

    boolean isRatio(Cell cell) {
        return ratios.contains(cell);
    }

    boolean hasRatios() {
        return !ratios.isEmpty();
    }

    BigDecimal orZero(Cell cell) {
        return values.getOrDefault(cell, BigDecimal.ZERO);
    }

    /** A template's cells, by row and column. */
    SortedMap<Cell, BigDecimal> of(Template template) {
        return values.subMap(new Cell(template, 0, 0), new Cell(template, Integer.MAX_VALUE, 0));
    }

    /** The templates in which some cell has a value. */
    List<Template> templates() {
        return Arrays.stream(Template.values())
                .filter(template -> !of(template).isEmpty())
                .toList();
    }

    /** Every cell, by template, row and column. */
    List<CorepCell> cells() {
        List<CorepCell> cells = new ArrayList<>();
        values.forEach((cell, value) ->
                cells.add(new CorepCell(cell.template().id(), Cell.code(cell.row()), Cell.code(cell.column()), value)));
        return cells;
    }
}
