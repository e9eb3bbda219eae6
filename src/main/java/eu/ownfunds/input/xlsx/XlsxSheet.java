package eu.ownfunds.input.xlsx;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. Its lines are the rows that hold something, hidden ones too, none shorter than the last. */
final class XlsxSheet implements Sheet {
    private static final int LONGEST_ROW = 1_000_000;

    private final Path file;
    private final String name;
    private final String partName;
    private final XlsxCells values;
    private final String source;
    private final boolean stale;
    private @Nullable List<XlsxMerges.Area> merged;
    private @Nullable BitSet calculated;
    private List<String> warnings = List.of();

    /** A workbook is {@code stale} if its writer left the formulas to whoever opens it. */
    XlsxSheet(Path file, String name, String partName, XlsxCells values, boolean stale) {
        this.stale = stale;
        this.file = file;
        this.name = name;
        this.partName = partName;
        this.values = values;
        this.source = file + ", sheet " + name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Origin origin() {
        return new Origin(source, 0, 0);
    }

    @Override
    public void scan(Consumer<Line> reader) {
        try (XlsxArchive archive = XlsxArchive.open(file)) {
            if (merged == null) {
                merged = XlsxMerges.find(archive, partName, source);
            }
            List<XlsxTotals> totals = XlsxTotals.find(archive, partName, source);
            XlsxFormulas formulas =
                    new XlsxFormulas(stale, column -> calculated().get(column));
            XlsxMerges merges = new XlsxMerges(merged);
            List<String> notes = new ArrayList<>();
            read(archive, formulas, line -> {
                int row = line.origin().row();
                for (XlsxTotals each : totals) {
                    if (each.row() == row && each.clear(line.cells(), formulas)) {
                        notes.add(line.origin() + " is the totals row of a table, and was left out");
                    }
                }
                if (line.cells().stream().anyMatch(cell -> !cell.text().isEmpty())) {
                    merges.mark(row, line.cells());
                    reader.accept(line);
                }
                return true;
            });
            formulas.warning().ifPresent(text -> notes.add(source + ": " + text));
            warnings = notes;
        } catch (IOException e) {
            throw XlsxArchive.unreadable(source, e);
        }
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    /** The columns in which some formula has a result other than zero. It takes a pass of its own, and is rarely asked. */
    private BitSet calculated() {
        if (calculated == null) {
            XlsxFormulas formulas = new XlsxFormulas(stale, column -> true);
            try (XlsxArchive archive = XlsxArchive.open(file)) {
                read(archive, formulas, line -> true);
            } catch (IOException e) {
                throw XlsxArchive.unreadable(source, e);
            }
            calculated = formulas.withResult();
        }
        return calculated;
    }

    /** A look at the start of the sheet, without regard to merged cells. */
    List<Line> firstLines(int most) {
        List<Line> lines = new ArrayList<>();
        try (XlsxArchive archive = XlsxArchive.open(file)) {
            read(archive, new XlsxFormulas(stale, column -> true), line -> lines.add(line) && lines.size() < most);
        } catch (IOException e) {
            throw XlsxArchive.unreadable(source, e);
        }
        return lines;
    }

    private void read(XlsxArchive archive, XlsxFormulas formulas, Predicate<Line> wantsMore) throws IOException {
        try (XlsxPart part = archive.part(partName, source)) {
            if (!part.name().equals("worksheet")) {
                throw part.damaged("something else stands in place of this sheet");
            }
            int row = 0;
            int width = 0;
            while (part.nextWithin(1)) {
                if (part.depth() == 3 && part.name().equals("row")) {
                    row = rowAfter(row, part);
                    List<Cell> cells = cells(part, row, width, formulas);
                    if (!cells.isEmpty()) {
                        width = Math.max(width, cells.size());
                        pad(cells, width);

                        if (!wantsMore.test(new Line(new Origin(source, row, 0), cells))) {
                            return;
                        }
                    }
                }
            }
        }
    }

    private static int rowAfter(int previous, XlsxPart part) {
        String given = part.attribute("r");
        int row = given.isEmpty() ? previous + 1 : part.whole(given);
        part.at(row, 0);
        if (row > XlsxAddress.LAST_ROW) {
            throw part.refusal("the sheet has more than " + XlsxAddress.LAST_ROW
                    + " rows, which is the limit; give a longer table as a CSV file");
        } else if (row <= previous) {
            throw part.damaged("its rows are out of order");
        }
        return row;
    }

    /** The cells of the row at the cursor, up to the last that holds something. */
    private List<Cell> cells(XlsxPart part, int row, int expected, XlsxFormulas formulas) {
        formulas.startRow();
        List<Cell> cells = new ArrayList<>(expected);
        int column = 0;
        long characters = 0;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.name().equals("c")) {
                String given = part.attribute("r");
                int previous = column;
                column = given.isEmpty()
                        ? column + 1
                        : XlsxAddress.parse(given, part).column();
                if (column <= previous || column > XlsxAddress.LAST_COLUMN) {
                    throw part.damaged("the cells of this row are out of order, or too many");
                }
                part.at(row, column);
                Cell cell = values.read(part, new XlsxAddress(row, column), formulas);
                if (!cell.text().isBlank()) {
                    pad(cells, column - 1);
                    cells.add(cell);
                    characters += cell.text().length();
                }
                if (characters > LONGEST_ROW) {
                    throw part.refusal("the row has more than " + LONGEST_ROW + " characters, which is the limit");
                }
            }
        }
        part.at(row, 0);
        formulas.settle(row, cells);
        return cells;
    }

    private static void pad(List<Cell> cells, int size) {
        while (cells.size() < size) {
            cells.add(Cell.EMPTY);
        }
    }
}
