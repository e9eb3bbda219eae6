package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;

/**
 * Interim and year-end profit that does not count in CET1.
 *
 * @deprecated {@code crd/art-141.drl} declares it, for its own use.
 */
@Deprecated
public record ProfitOutsideCet1(Money amount) {}
