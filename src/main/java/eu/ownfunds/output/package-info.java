/**
 * Turns results into files, and into objects in memory.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.output;

import org.jspecify.annotations.NullMarked;
