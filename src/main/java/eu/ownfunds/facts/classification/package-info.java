/** What the rules derive on the way to calling an exposure performing or not. */
@NullMarked
package eu.ownfunds.facts.classification;

import org.jspecify.annotations.NullMarked;
