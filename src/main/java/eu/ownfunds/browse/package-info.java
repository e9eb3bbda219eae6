/** The results of one run as tables that can be searched and paged, however large the book. */
@NullMarked
package eu.ownfunds.browse;

import org.jspecify.annotations.NullMarked;
