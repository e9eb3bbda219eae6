/** The capital that an investment firm holds against its fixed overheads. */
@NullMarked
package eu.ownfunds.facts.overheads;

import org.jspecify.annotations.NullMarked;
