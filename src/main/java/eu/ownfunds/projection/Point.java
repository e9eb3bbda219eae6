package eu.ownfunds.projection;

import java.time.LocalDate;
import java.util.List;

/**
 * The backstop on one day.
 *
 * @param change since the date before
 * @param largest the first few of the jumps that add up to the change
 * @param jumps how many there are in all
 */
record Point(LocalDate date, Amounts total, Amounts change, List<Jump> largest, long jumps) {
    /** What the other jumps come to, beside these. */
    Amounts beyond(List<Jump> named) {
        return named.stream().map(Jump::change).reduce(change, Amounts::minus);
    }
}
