/**
 * Rule files as text: names, dates, citations, overlays and edits. It needs Drools' parser, and no session.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.rules;

import org.jspecify.annotations.NullMarked;
