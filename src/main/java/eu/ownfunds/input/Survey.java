package eu.ownfunds.input;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.util.ArrayList;
import java.util.List;

/** The first scan of a sheet, which gathers what its cells say of their formats. */
final class Survey {
    private final Header header;
    private final Habits file;
    private final List<Unknown> unknown = new ArrayList<>();
    private boolean below;
    private int width;

    /** A column of the user's own is evidence only while it holds nothing but numbers, or nothing but dates. */
    private static final class Unknown {
        private final int place;
        private final Habits habits = new Habits();
        private boolean numbers = true;
        private boolean dates = true;

        Unknown(int place) {
            this.place = place;
        }

        void observe(String text, Origin origin) {
            if (text.isEmpty() || text.equalsIgnoreCase("null")) {
                return;
            }
            WrittenNumber number = numbers ? WrittenNumber.of(text) : null;
            numbers = number != null && number.marks(true) != 0;
            // 1.2 or 1,2 may be a version, or a list.
            if (numbers && number != null && number.hasMark() && number.digits().length() > "10.1".length()) {
                habits.marks().add(number.marks(true), origin, text);
            }
            if (dates && !WrittenDay.isIso(text)) {
                WrittenDay day = Texts.isDigits(text, 0, text.length()) ? null : WrittenDay.of(text, false);
                dates = day != null && day.possibleOrders() != 0;
                if (day != null) {
                    habits.add(day, origin, text);
                }
            }
        }
    }

    Survey(Header header, Habits file) {
        this.header = header;
        this.file = file;
        header.unknownPlaces().forEach(place -> unknown.add(new Unknown(place)));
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
        for (Unknown column : unknown) {
            if ((column.numbers || column.dates)
                    && column.place < cells.size()
                    && cells.get(column.place).kind() == Cell.Kind.TEXT) {
                column.observe(Texts.clean(cells.get(column.place).text()), line.origin());
            }
        }
        if (cells.size() != width && cells.size() > 1 && !isBlank(cells)) {
            width = width == 0 ? cells.size() : -1;
        }
    }

    private static boolean isBlank(List<Cell> cells) {
        return cells.stream().allMatch(cell -> Texts.clean(cell.text()).isEmpty());
    }

    /** Adds what the sheet's unknown columns say. */
    void addUnknownColumnsTo(Habits all) {
        unknown.stream().filter(column -> column.numbers || column.dates).forEach(column -> all.add(column.habits));
    }

    /** How many cells every row below the header has; 0 or less where they differ. */
    int width() {
        return width;
    }
}
