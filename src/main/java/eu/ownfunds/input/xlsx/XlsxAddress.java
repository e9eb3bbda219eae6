package eu.ownfunds.input.xlsx;

/** The place of a cell in a sheet, such as {@code C5}. Rows and columns count from 1. */
record XlsxAddress(int row, int column) {
    static final int LAST_ROW = 1_048_576;
    static final int LAST_COLUMN = 16_384;
    private static final int LETTERS = 26;

    static XlsxAddress parse(String text, XlsxPart part) {
        int row = 0;
        int column = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = Character.toUpperCase(text.charAt(at));
            if (next >= 'A' && next <= 'Z' && row == 0) {
                column = column * LETTERS + next - 'A' + 1;
            } else if (next >= '0' && next <= '9') {
                row = row * 10 + next - '0';
            } else if (next != '$') {
                throw part.damaged("a cell has no proper address");
            }
            if (row > LAST_ROW || column > LAST_COLUMN) {
                throw part.damaged("a cell lies beyond the last row or column that a sheet can have");
            }
        }
        return new XlsxAddress(row, column);
    }

    /** The number of a column, from its capital letters. */
    static int column(String letters) {
        return letters.chars().reduce(0, (column, letter) -> column * LETTERS + letter - 'A' + 1);
    }

    static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }

    @Override
    public String toString() {
        return letters(column) + row;
    }
}
