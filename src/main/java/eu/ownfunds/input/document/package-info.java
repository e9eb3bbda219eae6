/** Reads JSON and YAML: as a tree of nodes through {@code Documents}, or as sheets through {@code DocumentTables}. */
@NullMarked
package eu.ownfunds.input.document;

import org.jspecify.annotations.NullMarked;
