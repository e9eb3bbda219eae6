/** What the rules derive between a non-performing exposure and its shortfall. */
@NullMarked
package eu.ownfunds.facts.backstop;

import org.jspecify.annotations.NullMarked;
