/** What each class of CET1 is paid, and when, beside the other classes. */
@NullMarked
package eu.ownfunds.facts.distributions;

import org.jspecify.annotations.NullMarked;
