package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.exposures.Obligor;
import java.time.LocalDate;

/** The obligor was in financial difficulty on this day. */
public record InDifficulty(Obligor obligor, LocalDate date) implements InBook {}
