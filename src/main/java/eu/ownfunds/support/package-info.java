/** Plumbing that several layers share. Not API. */
@NullMarked
package eu.ownfunds.support;

import org.jspecify.annotations.NullMarked;
