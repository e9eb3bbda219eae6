package eu.ownfunds.facts.checks;

/** Names a cell in a sentence. */
final class Places {
    private Places() {}

    static String cell(String table, int row, String subject, String column) {
        return "The " + column + (subject.isEmpty() ? "" : " of " + subject) + " (" + table + ", row " + row + ")";
    }
}
