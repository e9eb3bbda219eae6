/** Trigger events on AT1 instruments, and the write-downs and write-ups that follow. */
@NullMarked
package eu.ownfunds.facts.triggers;

import org.jspecify.annotations.NullMarked;
