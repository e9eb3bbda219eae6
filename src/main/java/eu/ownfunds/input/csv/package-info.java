/** Reads delimited text as a {@code CsvSheet}; a large and plain file on all cores. */
@NullMarked
package eu.ownfunds.input.csv;

import org.jspecify.annotations.NullMarked;
