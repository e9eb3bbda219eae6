/**
 * The results of one run as tables that can be searched and paged, however large the book.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.browse;

import org.jspecify.annotations.NullMarked;
