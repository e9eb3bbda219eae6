/** What the rules under {@code checks} look at, to find input that cannot be what the bank meant. */
@NullMarked
package eu.ownfunds.facts.checks;

import org.jspecify.annotations.NullMarked;
