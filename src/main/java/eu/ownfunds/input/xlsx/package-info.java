/** Reads Excel workbooks as sheets that stream their rows. {@code Workbooks} is the way in. */
@NullMarked
package eu.ownfunds.input.xlsx;

import org.jspecify.annotations.NullMarked;
