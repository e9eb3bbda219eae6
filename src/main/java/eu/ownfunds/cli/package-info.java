/**
 * The command line. Its commands and options are promised, and its classes are not.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.cli;

import org.jspecify.annotations.NullMarked;
