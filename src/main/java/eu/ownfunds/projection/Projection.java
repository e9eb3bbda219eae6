package eu.ownfunds.projection;

import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.output.Departures;
import eu.ownfunds.results.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The backstop at the start and at each quarter end. It is small, however large the book. */
public final class Projection {
    private final Institution institution;
    private final Summary start;
    private final List<Point> points;
    private final long held;
    private final List<String> warnings;

    Projection(Institution institution, Summary start, List<Point> points, long held, List<String> warnings) {
        this.institution = institution;
        this.start = start;
        this.points = List.copyOf(points);
        this.held = held;
        this.warnings = List.copyOf(warnings);
    }

    Institution institution() {
        return institution;
    }

    /** The run at the reporting date. */
    Summary start() {
        return start;
    }

    /** The reporting date's own amounts, where the backstop applies on it. */
    Optional<Point> base() {
        return start.npe()
                .map(npe -> new Point(
                        start.reportingDate(),
                        new Amounts(npe.minimumCoverage(), npe.shortfall()),
                        Amounts.NONE,
                        List.of(),
                        0));
    }

    /** The quarter ends; at least one. */
    List<Point> points() {
        return points;
    }

    /** What a reader must know about the basis of the figures, a sentence each. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (held > 0) {
            notes.add(counted(held, "exposure") + (held == 1 ? " has" : " have")
                    + " no npe_date in force, and keep" + (held == 1 ? "s" : "") + " the date that the rules derive on "
                    + start.reportingDate() + ".");
        }
        if (!start.houseRules().isEmpty()) {
            notes.add("With the bank's own rules: " + start.houseRules().size() + ".");
        }
        Departures.edits(start).ifPresent(notes::add);
        start.switchedOff().forEach(rule -> notes.add("Switched off: " + rule.name()));
        return notes;
    }

    /** Reasons to doubt a figure. They may hold users' text. */
    public List<String> warnings() {
        return warnings;
    }

    static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
