/** How a value is written by an {@code ObjectMapper} that has no modules. It is internal. */
@NullMarked
package eu.ownfunds.json;

import org.jspecify.annotations.NullMarked;
