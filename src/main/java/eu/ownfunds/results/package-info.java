/** What an assessment gives: findings, deductions, figures, a result for each exposure, and the trace of each. */
@NullMarked
package eu.ownfunds.results;

import org.jspecify.annotations.NullMarked;
