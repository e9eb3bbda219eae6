/** What the facade throws when the input or the rules are at fault. */
@NullMarked
package eu.ownfunds.errors;

import org.jspecify.annotations.NullMarked;
