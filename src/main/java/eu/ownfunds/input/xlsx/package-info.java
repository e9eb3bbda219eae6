/**
 * Reads Excel workbooks as sheets that stream their rows. {@code Workbooks} is the way in.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.xlsx;

import org.jspecify.annotations.NullMarked;
