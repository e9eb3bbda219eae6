/** Questions of the form "what if", which the engine answers by running the institution's rules again. */
@NullMarked
package eu.ownfunds.facts.suppositions;

import org.jspecify.annotations.NullMarked;
