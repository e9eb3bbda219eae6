package eu.ownfunds.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How one case came out. It passed if it has no difference. */
record CaseResult(String name, @Nullable Place place, List<Difference> differences) {
    private static final Pattern BOTH = Pattern.compile("(.*?): expected (.*?), actual (.*)", Pattern.DOTALL);
    private static final Pattern ROW = Pattern.compile("(\\S+\\.csv): (expected|actual) +(.*)", Pattern.DOTALL);

    /** What was expected beside what came out; both are empty where {@code what} is a sentence that says it all. */
    record Difference(String what, String expected, String actual) {}

    static CaseResult of(Problem title, List<String> lines) {
        List<Difference> differences = new ArrayList<>();
        for (String line : lines) {
            Matcher row = ROW.matcher(line);
            Matcher both = BOTH.matcher(line);
            if (row.matches()) {
                addRow(row.group(1), row.group(2).equals("expected"), row.group(3), differences);
            } else if (both.matches()) {
                differences.add(new Difference(both.group(1), both.group(2), both.group(3)));
            } else {
                differences.add(new Difference(line, "", ""));
            }
        }
        return new CaseResult(title.message(), title.place(), differences);
    }

    /** A whole return gives the expected row of a file and the actual one on two lines. */
    private static void addRow(String file, boolean expected, String row, List<Difference> differences) {
        int last = differences.size() - 1;
        if (expected) {
            differences.add(new Difference(file, row, ""));
        } else if (last >= 0
                && differences.get(last).what().equals(file)
                && differences.get(last).actual().isEmpty()) {
            differences.set(last, new Difference(file, differences.get(last).expected(), row));
        } else {
            differences.add(new Difference(file, "", row));
        }
    }
}
