/**
 * Plumbing that several layers share.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.support;

import org.jspecify.annotations.NullMarked;
