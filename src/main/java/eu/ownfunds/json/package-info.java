/**
 * How a value is written by an {@code ObjectMapper} that has no modules.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.json;

import org.jspecify.annotations.NullMarked;
