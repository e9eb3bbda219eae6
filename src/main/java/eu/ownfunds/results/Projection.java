package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The backstop at each quarter end to come, on a book that stays as it is. It is small, however large the book.
 *
 * @param start the assessment at the reporting date
 * @param points the quarter ends at which the backstop applies; at least one
 * @param notes what a reader must know about the basis of the figures, a sentence each
 * @param warnings reasons to doubt a figure
 */
@Json
public record Projection(
        Institution institution, Summary start, List<Point> points, List<String> notes, List<String> warnings) {
    @Internal
    public Projection {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** The reporting date's own amounts, where the backstop applies on it. */
    @Internal
    public Optional<Point> base() {
        return start.npe()
                .map(npe -> new Point(
                        start.reportingDate(),
                        new Amounts(npe.minimumCoverage(), npe.shortfall()),
                        Amounts.none(),
                        List.of(),
                        0));
    }

    /** The lines that a terminal shows. */
    @Internal
    public List<String> lines() {
        return ProjectionText.lines(this);
    }

    /**
     * The backstop on one day.
     *
     * @param change since the date before
     * @param largest the first few of the jumps that add up to the change
     * @param jumps how many there are in all
     */
    @Json
    public record Point(LocalDate date, Amounts total, Amounts change, List<Jump> largest, long jumps) {
        @Internal
        public Point {
            largest = List.copyOf(largest);
        }

        /** What the other jumps come to, beside these. */
        @Internal
        public Amounts beyond(List<Jump> named) {
            return named.stream().map(Jump::change).reduce(change, Amounts::minus);
        }
    }

    /**
     * How one exposure's amounts moved since the date before, and where it stands now.
     *
     * @param year null where it is no longer non-performing
     */
    @Json
    public record Jump(
            LocalDate date,
            String exposureId,
            Status status,
            @Nullable Integer year,
            Amounts change,
            List<String> paragraphs) {
        @Internal
        public Jump {
            paragraphs = List.copyOf(paragraphs);
        }

        @Internal
        public static Jump of(LocalDate date, ExposureResult exposure, Amounts change) {
            return new Jump(
                    date,
                    exposure.subject(),
                    exposure.status(),
                    exposure.year().orElse(null),
                    change,
                    exposure.paragraphs());
        }

        /** {@code year 4}, or the status that has ended the count. */
        @Internal
        public String standing() {
            return status == Status.NON_PERFORMING
                    ? "year " + year
                    : Words.of(status).replace('_', ' ');
        }
    }

    /** A minimum coverage and a shortfall, or the changes in them. */
    @Json
    public record Amounts(Money minimum, Money shortfall) {
        @Internal
        public Amounts {}

        @Internal
        public static Amounts none() {
            return new Amounts(Money.ZERO, Money.ZERO);
        }

        @Internal
        public static Amounts of(ExposureResult exposure) {
            return new Amounts(
                    exposure.minimumCoverage().orElse(Money.ZERO),
                    exposure.shortfall().orElse(Money.ZERO));
        }

        /** A change as a reader sees it: {@code +1,250.50}. */
        @Internal
        public static String signed(Money change) {
            return (change.isPositive() ? "+" : "") + change;
        }

        @Internal
        public Amounts plus(Amounts other) {
            return new Amounts(minimum.plus(other.minimum), shortfall.plus(other.shortfall));
        }

        @Internal
        public Amounts minus(Amounts other) {
            return new Amounts(minimum.minus(other.minimum), shortfall.minus(other.shortfall));
        }
    }
}
