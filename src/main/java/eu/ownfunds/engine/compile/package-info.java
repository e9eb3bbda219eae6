/**
 * Compiles, confines and caches rule files, and checks them as a whole. {@code RuleSet} is the way in.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.engine.compile;

import org.jspecify.annotations.NullMarked;
