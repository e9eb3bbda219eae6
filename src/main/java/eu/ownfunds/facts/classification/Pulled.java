package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.exposures.Obligor;

/** An obligor whose arrears make all of its exposures non-performing, with the share that is overdue. */
public record Pulled(Obligor obligor, Rate share) implements InBook {}
