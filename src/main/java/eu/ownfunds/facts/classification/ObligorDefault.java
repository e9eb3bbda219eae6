package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/**
 * A default on one exposure that is the default of its whole obligor.
 *
 * @param since the first day on which the input shows it
 * @param possibleFrom the first day on which it may have held, which for a flag with no date is earlier
 * @param overdue whether the trigger is the number of days past due
 */
public record ObligorDefault(Exposure exposure, LocalDate since, LocalDate possibleFrom, boolean overdue)
        implements OfExposure {}
