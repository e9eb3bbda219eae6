/** The detail beneath the filters and deductions that need no threshold. */
@NullMarked
package eu.ownfunds.facts.deductions;

import org.jspecify.annotations.NullMarked;
