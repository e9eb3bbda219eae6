/**
 * Finds the files of an input, and hands each to the reader of its format. {@code InputFiles} is the way in.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input;

import org.jspecify.annotations.NullMarked;
