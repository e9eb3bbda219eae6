/**
 * Why a result is what it is ({@link eu.ownfunds.explain.Explainer}), and what a change of the rules moves ({@link
 * eu.ownfunds.explain.Differ}). Each gives plain data, which a separate class turns into text.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.explain;

import org.jspecify.annotations.NullMarked;
