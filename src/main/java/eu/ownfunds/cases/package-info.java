/**
 * Runs the golden data: short YAML cases, and whole returns with their expected files.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.cases;

import org.jspecify.annotations.NullMarked;
