/** Runs an assessment on Apache Spark: the loan book on the executors, and the institution on the driver. */
@NullMarked
package eu.ownfunds.spark;

import org.jspecify.annotations.NullMarked;
