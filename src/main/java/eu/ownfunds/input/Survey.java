package eu.ownfunds.input;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.util.List;

/** The first scan of a sheet, which gathers what its cells say of their formats. */
final class Survey {
    private final Header header;
    private final Habits file;
    private final List<OwnColumn> unknown;
    private boolean below;
    private int width;

    Survey(Header header, List<OwnColumn> unknown, Habits file) {
        this.header = header;
        this.file = file;
        this.unknown = unknown;
    }

    static void checkLimits(Line line) {
        if (line.cells().size() > Limits.COLUMNS) {
            throw refusal(line.origin(), "", tooManyColumns());
        }
        for (int place = 0; place < line.cells().size(); place++) {
            if (line.cells().get(place).text().length() > Limits.CELL_LENGTH) {
                throw refusal(line.origin(), String.valueOf(place + 1), tooLong());
            }
        }
    }

    static String tooManyColumns() {
        return "the row has more than " + Limits.COLUMNS + " columns, which is the limit";
    }

    static String tooLong() {
        return "a cell has more than " + Limits.CELL_LENGTH + " characters, which is the limit";
    }

    static InputException refusal(Origin origin, String column, String cause) {
        return new InputException(List.of(new InputFault(origin, column, "", cause)), 1);
    }

    void observe(Line line) {
        checkLimits(line);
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
