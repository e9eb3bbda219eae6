/**
 * Turns a bank's own files, columns and codes into ours.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.mapping;

import org.jspecify.annotations.NullMarked;
