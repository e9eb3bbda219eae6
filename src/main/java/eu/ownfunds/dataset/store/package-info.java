/**
 * Keeps a loan book of any size in a bounded heap: rows as compact records, with indexes of plain numbers. What is
 * past the budget goes to a temporary file. One thread fills a structure; once it is published, any number may read
 * it.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.dataset.store;

import org.jspecify.annotations.NullMarked;
