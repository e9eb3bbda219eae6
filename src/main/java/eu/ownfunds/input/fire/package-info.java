/**
 * Translates records of the FIRE data standard into the input tables. It holds vocabulary, and no law.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.fire;

import org.jspecify.annotations.NullMarked;
