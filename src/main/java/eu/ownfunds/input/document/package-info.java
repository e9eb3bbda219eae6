/**
 * Reads JSON and YAML as a tree of nodes, through {@code Documents}, and a list of them as a sheet.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.input.document;

import org.jspecify.annotations.NullMarked;
