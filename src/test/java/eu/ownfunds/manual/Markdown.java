package eu.ownfunds.manual;

/** Writes the tables of the generated pages. */
final class Markdown {
    private Markdown() {}

    static String head(String... columns) {
        return "\n" + row(columns) + "|" + "---|".repeat(columns.length) + "\n";
    }

    static String row(String... cells) {
        StringBuilder row = new StringBuilder("|");
        for (String cell : cells) {
            row.append(' ').append(cell.replace("|", "\\|")).append(cell.isEmpty() ? "|" : " |");
        }
        return row.append('\n').toString();
    }
}
