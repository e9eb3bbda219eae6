/**
 * Finds the mistakes in a rule file before Drools sees it, and words them for someone who is no programmer.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.rules.check;

import org.jspecify.annotations.NullMarked;
