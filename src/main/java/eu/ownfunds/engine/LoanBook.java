package eu.ownfunds.engine;

import eu.ownfunds.facts.Row;
import java.util.List;

/**
 * The exposures and their details, in batches of whole obligors.
 *
 * @param hasExpectedLoss whether any exposure gives one, so that the book's totals must be known beforehand
 */
public record LoanBook(long exposures, boolean hasExpectedLoss, Iterable<List<Row>> batches) {}
