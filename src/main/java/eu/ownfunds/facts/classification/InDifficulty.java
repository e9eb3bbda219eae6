package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.exposures.Obligor;
import java.time.LocalDate;

/**
 * The obligor was in financial difficulty on this day.
 *
 * @deprecated {@code crr/art-047b.drl} declares it, for its own use.
 */
@Deprecated
public record InDifficulty(Obligor obligor, LocalDate date) implements InBook {}
