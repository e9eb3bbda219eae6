/** Runs the golden data: short YAML cases, and whole returns with their expected files. Not API. */
@NullMarked
package eu.ownfunds.cases;

import org.jspecify.annotations.NullMarked;
