/** Turns results into files, and into objects in memory. Not API. */
@NullMarked
package eu.ownfunds.output;

import org.jspecify.annotations.NullMarked;
