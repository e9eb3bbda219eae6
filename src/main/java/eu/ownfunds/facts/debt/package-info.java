/** What AT1 and Tier 2 instruments need beyond their row: market indices and derived facts. */
@NullMarked
package eu.ownfunds.facts.debt;

import org.jspecify.annotations.NullMarked;
