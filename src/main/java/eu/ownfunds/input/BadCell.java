package eu.ownfunds.input;

/** The text of a cell is not a value of its column. The message says what was expected. */
final class BadCell extends Exception {
    private static final long serialVersionUID = 1;

    BadCell(String expected) {
        super(expected, null, false, false);
    }
}
