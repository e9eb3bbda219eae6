/**
 * Every use of Drools' internals: a build, a KIE base, and a session that records why each fact holds.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.engine.drools;

import org.jspecify.annotations.NullMarked;
