/** The words that every rule shares: values, and the traits that tell the engine what to do with a fact. */
@NullMarked
package eu.ownfunds.facts;

import org.jspecify.annotations.NullMarked;
