/** What CET1 instruments are tested with: the kind of institution, funding of holders, and limits on redemption. */
@NullMarked
package eu.ownfunds.facts.cet1;

import org.jspecify.annotations.NullMarked;
