/**
 * Reads delimited text as a {@code CsvSheet}; a large and plain file on all cores.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.csv;

import org.jspecify.annotations.NullMarked;
