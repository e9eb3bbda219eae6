package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.exposures.Obligor;

/**
 * An obligor whose arrears make all of its exposures non-performing, with the share that is overdue.
 *
 * @deprecated {@code crr/art-047a.drl} declares it, for its own use.
 */
@Deprecated
public record Pulled(Obligor obligor, Rate share) implements InBook {}
