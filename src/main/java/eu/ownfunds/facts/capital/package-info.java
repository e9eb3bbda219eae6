/** Own funds: their items, and what is deducted from them. */
@NullMarked
package eu.ownfunds.facts.capital;

import org.jspecify.annotations.NullMarked;
