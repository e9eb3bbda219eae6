package eu.ownfunds.facts.exposures;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Subject;

/**
 * The debtor of one or more exposures.
 *
 * @param named false for the debtor of an exposure with no {@code obligor_id}, which goes by that exposure's id
 */
public record Obligor(String subject, boolean named) implements InBook, Subject {}
