package eu.ownfunds.input.sheet;

import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Notation;
import eu.ownfunds.input.values.OwnColumn;
import eu.ownfunds.input.values.Texts;
import java.util.List;

/** The first scan of a sheet, which gathers what its cells say of their formats. */
final class Survey {
    private final Header header;
    private final Notation file;
    private final List<OwnColumn> unknown;
    private boolean below;
    private int width;

    Survey(Header header, List<OwnColumn> unknown, Notation file) {
        this.header = header;
        this.file = file;
        this.unknown = unknown;
    }

    void observe(Line line) {
        Limits.check(line);
        if (!below) {
            below = line.origin().equals(header.origin());
            return;
        }
        List<Cell> cells = line.cells();
        for (Field field : header.fields()) {
            if (field.place() < cells.size()) {
                field.observe(cells.get(field.place()), line.origin(), file);
            }
        }
        for (OwnColumn column : unknown) {
            Cell cell = column.place() < cells.size() ? cells.get(column.place()) : Cell.EMPTY;
            if (cell.kind() == Cell.Kind.TEXT) {
                column.observe(Texts.clean(cell.text()), line.origin());
            } else if (cell.kind() == Cell.Kind.NUMBER) {
                column.observeStored(cell.text());
            }
        }
        if (cells.size() != width && cells.size() > 1 && !isBlank(cells)) {
            width = width == 0 ? cells.size() : -1;
        }
    }

    private static boolean isBlank(List<Cell> cells) {
        return cells.stream().allMatch(cell -> Texts.clean(cell.text()).isEmpty());
    }

    /** How many cells every row below the header has; 0 or less where they differ. */
    int width() {
        return width;
    }
}
