/** The command line. Its commands and options are API; its classes are not. */
@NullMarked
package eu.ownfunds.cli;

import org.jspecify.annotations.NullMarked;
