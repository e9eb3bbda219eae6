/** The institution as a whole. */
@NullMarked
package eu.ownfunds.facts.institution;

import org.jspecify.annotations.NullMarked;
