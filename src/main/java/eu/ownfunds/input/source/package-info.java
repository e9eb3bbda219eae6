/**
 * What every format gives, a {@code Sheet} of lines, and the limits that it keeps.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.source;

import org.jspecify.annotations.NullMarked;
