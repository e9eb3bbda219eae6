/** The profit that is not yet confirmed, and the years before it. */
@NullMarked
package eu.ownfunds.facts.profit;

import org.jspecify.annotations.NullMarked;
