/** The institution's own capital instruments, and the verdict on each. */
@NullMarked
package eu.ownfunds.facts.instruments;

import org.jspecify.annotations.NullMarked;
