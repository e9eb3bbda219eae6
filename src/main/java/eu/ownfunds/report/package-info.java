/**
 * The result for a reader: {@code report.html}, one file that needs no script and no network.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.report;

import org.jspecify.annotations.NullMarked;
