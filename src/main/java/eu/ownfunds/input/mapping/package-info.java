/** Turns a bank's own files, columns and codes into ours. */
@NullMarked
package eu.ownfunds.input.mapping;

import org.jspecify.annotations.NullMarked;
