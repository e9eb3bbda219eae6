/**
 * A user's own copy of the shipped rules and cases.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.workspace;

import org.jspecify.annotations.NullMarked;
