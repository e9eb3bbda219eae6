/**
 * A run: its passes, its batches, and the gaps and impossible results that stop it.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.engine;

import org.jspecify.annotations.NullMarked;
