package eu.ownfunds.results;

import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.Projection.Amounts;
import eu.ownfunds.results.Projection.Jump;
import eu.ownfunds.results.Projection.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A projection as lines for a terminal. They hold users' text as it was given. */
final class ProjectionText {
    private static final int JUMPS_SHOWN = 3;
    private static final int LONGEST_PADDED = 24;

    private ProjectionText() {}

    static List<String> lines(Projection projection) {
        Institution institution = projection.institution();
        List<String> lines = new ArrayList<>();
        lines.add((institution.name() == null ? "The" : institution.name() + ", the") + " backstop from "
                + projection.start().reportingDate() + ", amounts in " + institution.currency());
        lines.addAll(projection.notes());
        lines.add("");
        lines.addAll(table(projection));
        lines.add("");
        lines.addAll(jumps(projection));
        return lines;
    }

    private static List<String> table(Projection projection) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Date", "Minimum coverage", "Shortfall", "Change in shortfall", ""));
        projection.base().ifPresent(base -> rows.add(row(base, "(start)")));
        projection
                .points()
                .forEach(point ->
                        rows.add(row(point, Amounts.signed(point.change().shortfall()))));
        return aligned(rows);
    }

    private static List<String> row(Point point, String change) {
        return List.of(
                point.date().toString(),
                point.total().minimum().toString(),
                point.total().shortfall().toString(),
                change,
                "");
    }

    private static List<String> jumps(Projection projection) {
        List<List<String>> rows = new ArrayList<>();
        for (Point point : projection.points()) {
            List<Jump> named = point.largest().stream().limit(JUMPS_SHOWN).toList();
            if (!named.isEmpty()) {
                rows.add(List.of(point.date().toString(), "", "", ""));
            }
            named.forEach(jump -> rows.add(row(
                    jump.exposureId(), jump.change(), jump.standing() + ", " + String.join("; ", jump.paragraphs()))));
            if (point.jumps() > named.size()) {
                rows.add(row(Counts.of(point.jumps() - named.size(), "other"), point.beyond(named), ""));
            }
        }
        if (rows.isEmpty()) {
            return List.of("No exposure's minimum or shortfall changes.");
        }
        rows.add(0, List.of("Behind each jump", "Minimum coverage", "Shortfall", ""));
        return aligned(rows);
    }

    private static List<String> row(String name, Amounts change, String reason) {
        return List.of("  " + name, Amounts.signed(change.minimum()), Amounts.signed(change.shortfall()), reason);
    }

    /** A label to the left, amounts to the right, and a last cell of free text. */
    private static List<String> aligned(List<List<String>> rows) {
        int last = rows.get(0).size() - 1;
        int[] widths = new int[last];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        StringBuilder format = new StringBuilder("%-" + Math.min(widths[0], LONGEST_PADDED) + "s");
        Arrays.stream(widths)
                .skip(1)
                .forEach(width -> format.append("   %").append(width).append('s'));
        return rows.stream()
                .map(row -> String.format(Locale.ROOT, format + "   %s", row.toArray())
                        .stripTrailing())
                .toList();
    }
}
