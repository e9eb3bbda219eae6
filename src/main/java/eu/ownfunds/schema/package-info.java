/**
 * What tables and columns exist, read once from {@code facts}, and what a value may be.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.schema;

import org.jspecify.annotations.NullMarked;
