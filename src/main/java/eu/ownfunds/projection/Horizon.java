package eu.ownfunds.projection;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.stream.Stream;

/**
 * The days of a projection.
 *
 * @param quarterEnds those after the start; there is at least one
 */
public record Horizon(LocalDate start, List<LocalDate> quarterEnds) {
    /** Far beyond the end of any calendar of factors, and near enough to catch a mistyped year. */
    private static final int MOST_YEARS = 50;

    private static final int MONTHS_IN_QUARTER = 3;

    /**
     * Every quarter end after the start, up to and including the last day.
     *
     * @throws InputException where there is none, or the last day is absurdly far off
     */
    public static Horizon of(LocalDate start, LocalDate until) {
        LocalDate first = quarterEndAfter(start);
        if (until.isBefore(first)) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "--until",
                    "found " + until + "; expected " + first
                            + " or later, the first quarter end after the reporting date " + start);
        }
        if (until.getYear() - start.getYear() > MOST_YEARS) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "--until",
                    "found " + until + "; expected a day in " + (start.getYear() + MOST_YEARS)
                            + " or earlier, since a projection reaches at most " + MOST_YEARS + " years ahead");
        }
        return new Horizon(
                start,
                Stream.iterate(first, day -> !day.isAfter(until), Horizon::quarterEndAfter)
                        .toList());
    }

    private static LocalDate quarterEndAfter(LocalDate day) {
        return day.plusDays(1)
                .with(IsoFields.DAY_OF_QUARTER, 1)
                .plusMonths(MONTHS_IN_QUARTER)
                .minusDays(1);
    }
}
