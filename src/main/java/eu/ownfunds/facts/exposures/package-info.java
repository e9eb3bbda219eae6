/** The tables of the loan book. */
@NullMarked
package eu.ownfunds.facts.exposures;

import org.jspecify.annotations.NullMarked;
