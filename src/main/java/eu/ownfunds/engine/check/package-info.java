/** Finds the mistakes in a rule file before Drools sees it, and words them for someone who is no programmer. */
@NullMarked
package eu.ownfunds.engine.check;

import org.jspecify.annotations.NullMarked;
