package eu.ownfunds.input.xlsx;

import eu.ownfunds.input.values.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The totals row of a range that is formatted as a table. Under a filter it does not add up to the rows above it. */
record XlsxTotals(int row, int firstColumn, int lastColumn) {
    static List<XlsxTotals> find(XlsxArchive archive, String sheet, String source) throws IOException {
        List<XlsxTotals> totals = new ArrayList<>();
        for (XlsxArchive.Link link : archive.links(sheet).values()) {
            if (link.kind().equals("table") && archive.has(link.part())) {
                try (XlsxPart table = archive.part(link.part(), source)) {
                    String count = table.attribute("totalsRowCount");
                    String[] corners = table.attribute("ref").split(":", -1);
                    if (!count.isEmpty() && table.whole(count) > 0) {
                        XlsxAddress last = XlsxAddress.parse(corners[corners.length - 1], table);
                        int first = XlsxAddress.parse(corners[0], table).column();
                        totals.add(new XlsxTotals(last.row(), Math.max(1, first), last.column()));
                    }
                }
            }
        }
        return totals;
    }

    /** Empties its cells, unless a date was typed there: a program has then written a row of data over it. */
    boolean clear(List<Cell> cells, XlsxFormulas formulas) {
        int last = Math.min(lastColumn, cells.size());
        if (IntStream.rangeClosed(firstColumn, last)
                .anyMatch(column -> cells.get(column - 1).kind() == Cell.Kind.DATE && !formulas.hasFormula(column))) {
            return false;
        }
        IntStream.rangeClosed(firstColumn, last).forEach(column -> cells.set(column - 1, Cell.EMPTY));
        return true;
    }
}
