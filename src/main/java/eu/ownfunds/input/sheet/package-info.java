/**
 * Finds the table in a sheet, and turns its lines into rows. {@code Reading} is the way in.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.sheet;

import org.jspecify.annotations.NullMarked;
