package eu.ownfunds.input.source;

/** How large an input's parts may be. Each lies well above real use; docs/input.md states them. */
public final class Limits {
    /** Characters in one cell; a spreadsheet holds 32,767. */
    public static final int CELL_LENGTH = 100_000;

    /** Characters in one row of a CSV file. */
    public static final int ROW_LENGTH = 2_000_000;

    /** Columns of one table, as many as a spreadsheet has. */
    public static final int COLUMNS = 16_384;

    /** Lines that hold something, above a table's header. */
    public static final int TITLE_LINES = 50;

    /** Levels of lists and maps in a JSON or YAML document. */
    public static final int NESTING = 50;

    /** Bytes of a workbook once it is unpacked. */
    public static final long WORKBOOK_BYTES = 4L << 30;

    /** Bytes of a mapping file. */
    public static final int MAPPING_BYTES = 1 << 20;

    private Limits() {}

    public static void check(Line line) {
        if (line.cells().size() > COLUMNS) {
            throw Sheet.refusal(line.origin(), "", tooManyColumns());
        }
        for (int place = 0; place < line.cells().size(); place++) {
            if (line.cells().get(place).text().length() > CELL_LENGTH) {
                throw Sheet.refusal(line.origin(), String.valueOf(place + 1), tooLong());
            }
        }
    }

    public static String tooManyColumns() {
        return "the row has more than " + COLUMNS + " columns, which is the limit";
    }

    public static String tooLong() {
        return "a cell has more than " + CELL_LENGTH + " characters, which is the limit";
    }
}
