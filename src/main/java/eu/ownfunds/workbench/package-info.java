/**
 * The workbench: a server on loopback whose page edits rules and cases, and shows at once what an edit does.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.workbench;

import org.jspecify.annotations.NullMarked;
