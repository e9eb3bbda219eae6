package eu.ownfunds.input.xlsx;

import eu.ownfunds.input.values.Cell;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The formulas that one scan of a sheet meets. A program that cannot calculate stores nothing for a formula, or a zero,
 * and such a zero must be told from a real one.
 */
final class XlsxFormulas {
    private static final BigDecimal NEGLIGIBLE = new BigDecimal("0.000001");

    private final boolean stale;
    private final IntPredicate calculatedColumn;
    private final Map<Integer, Formula> doubted = new TreeMap<>();
    private final BitSet inRow = new BitSet();
    private final BitSet withResult = new BitSet();
    private @Nullable XlsxAddress first;

    /** A formula, and the zero or the empty text that is stored with it; null where nothing is. */
    private record Formula(
            String text, boolean ofText, @Nullable String stored) {}

    /**
     * Starts a scan.
     *
     * @param stale whether the workbook asks to be recalculated when it is opened
     * @param calculatedColumn whether some formula of a column has a result other than zero
     */
    XlsxFormulas(boolean stale, IntPredicate calculatedColumn) {
        this.stale = stale;
        this.calculatedColumn = calculatedColumn;
    }

    void note(XlsxAddress at, String formula, String type, @Nullable String value) {
        inRow.set(at.column());
        first = first == null ? at : first;
        boolean ofText = type.equals("str") || type.equals("inlineStr");
        boolean ofNumber = type.isEmpty() || type.equals("n");
        if (value == null || value.isBlank() || (ofNumber && isZero(value))) {
            doubted.put(at.column(), new Formula(formula, ofText, value));
        } else if (ofNumber) {
            withResult.set(at.column());
        }
    }

    private static boolean isZero(String value) {
        return value.strip().chars().allMatch(each -> each == '0' || each == '.');
    }

    void startRow() {
        inRow.clear();
    }

    /** Turns each formula of the row that was never calculated into a fault. */
    void settle(int row, List<Cell> cells) {
        for (int column : List.copyOf(doubted.keySet())) {
            Formula formula = doubted.get(column);
            if (formula != null && !isCalculated(formula, row, column, cells)) {
                while (cells.size() < column) {
                    cells.add(Cell.EMPTY);
                }
                cells.set(
                        column - 1,
                        XlsxCells.fault(
                                new XlsxAddress(row, column),
                                "holds a formula with no stored result, or with a 0 that was never calculated; open the"
                                        + " workbook in a spreadsheet program, recalculate and save it"));
            }
            doubted.remove(column);
        }
    }

    private boolean isCalculated(Formula formula, int row, int column, List<Cell> cells) {
        String stored = formula.stored() == null ? "" : formula.stored().strip();
        if (stored.isEmpty() && !formula.ofText()) {
            return false;
        }
        Optional<BigDecimal> result = XlsxArithmetic.of(formula.text(), row, other -> numberIn(cells, other));
        if (result.isPresent()) {
            return result.get().abs().compareTo(NEGLIGIBLE) < 0;
        } else if (formula.ofText()) {
            return !stale || formula.stored() != null || formula.text().contains("\"\"");
        }
        // A spreadsheet program writes 0. Apache POI writes 0.0, whether it has calculated or not.
        return !stale && (stored.equals("0") || withResult.get(column) || calculatedColumn.test(column));
    }

    private Optional<BigDecimal> numberIn(List<Cell> cells, int column) {
        Cell cell = column <= cells.size() ? cells.get(column - 1) : Cell.EMPTY;
        if (doubted.containsKey(column)
                || (cell.kind() != Cell.Kind.NUMBER && !cell.text().isEmpty())) {
            return Optional.empty();
        }
        return cell.text().endsWith("%")
                ? Optional.empty()
                : Optional.of(cell.text().isEmpty() ? BigDecimal.ZERO : new BigDecimal(cell.text()));
    }

    /** Whether a cell of the latest row has a formula. */
    boolean hasFormula(int column) {
        return inRow.get(column);
    }

    /** The columns in which a formula has given a number other than zero. */
    BitSet withResult() {
        return withResult;
    }

    Optional<String> warning() {
        return stale && first != null
                ? Optional.of("the workbook asks to be recalculated (fullCalcOnLoad) or was saved uncalculated, so"
                        + " the stored results of its formulas, such as that in " + first + ", may be stale; open it"
                        + " in a spreadsheet program, recalculate and save it")
                : Optional.empty();
    }
}
