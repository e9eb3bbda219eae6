/**
 * The backstop at the quarter ends to come, on a book that stays as it is.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.projection;

import org.jspecify.annotations.NullMarked;
