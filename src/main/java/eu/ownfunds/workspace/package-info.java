/** A user's own copy of the shipped rules and cases. */
@NullMarked
package eu.ownfunds.workspace;

import org.jspecify.annotations.NullMarked;
