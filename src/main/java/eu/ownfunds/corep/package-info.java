/**
 * Lays a run's results out as COREP templates, validates them, and writes them.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.corep;

import org.jspecify.annotations.NullMarked;
