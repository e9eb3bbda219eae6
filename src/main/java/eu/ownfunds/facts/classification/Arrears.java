package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/**
 * An amount that is overdue on the reporting date.
 *
 * @param due the day it fell due, so that the next day is the first day past due
 */
public record Arrears(Exposure exposure, int days, LocalDate due) implements OfExposure {
    /** The day on which the arrears come to more than this many days. */
    public LocalDate firstDayBeyond(int limit) {
        return due.plusDays(limit + 1L);
    }
}
