/**
 * Checked rows, joined and grouped by obligor. {@code Intake} takes them in, and {@code Dataset} gives them out.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.dataset;

import org.jspecify.annotations.NullMarked;
