package eu.ownfunds.facts;

/**
 * Where a row was read.
 *
 * @param source the file, followed by the table where the file holds several
 * @param row the line of a CSV file, counting the header, or else the row's place in its table
 * @param line the line of a JSON or YAML document, or 0
 */
public record Origin(String source, int row, int line) {
    public static final Origin NONE = new Origin("", 0, 0);

    @Override
    public String toString() {
        return source + (row > 0 ? ", row " + row : "") + (line > 0 ? " (line " + line + ")" : "");
    }
}
