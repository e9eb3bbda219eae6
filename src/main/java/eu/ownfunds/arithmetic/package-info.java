/**
 * Lets amounts and rates remember how they were worked out. It lies outside {@code facts}, so no rule can call it.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.arithmetic;

import org.jspecify.annotations.NullMarked;
