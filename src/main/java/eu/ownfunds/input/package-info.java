/** Turns files and rows into checked facts, and reports every fault on the way. Not API. */
@NullMarked
package eu.ownfunds.input;

import org.jspecify.annotations.NullMarked;
