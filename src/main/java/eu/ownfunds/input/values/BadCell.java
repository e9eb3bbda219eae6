package eu.ownfunds.input.values;

/** The text of a cell is not a value of its column. The message says what was expected. */
public final class BadCell extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean ofColumn;

    public BadCell(String expected) {
        this(expected, false);
    }

    private BadCell(String expected, boolean ofColumn) {
        super(expected, null, false, false);
        this.ofColumn = ofColumn;
    }

    /** A fault that one change mends for the whole column, and that is therefore listed once. */
    static BadCell ofColumn(String expected) {
        return new BadCell(expected, true);
    }

    public boolean isOfColumn() {
        return ofColumn;
    }
}
