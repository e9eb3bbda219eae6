/**
 * Reads a cell: a number, date, word or currency, in the notation that its column turns out to have.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.values;

import org.jspecify.annotations.NullMarked;
