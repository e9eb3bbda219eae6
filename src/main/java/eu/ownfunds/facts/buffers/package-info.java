/** The combined buffer, and the limit on distributions while it is not met. */
@NullMarked
package eu.ownfunds.facts.buffers;

import org.jspecify.annotations.NullMarked;
