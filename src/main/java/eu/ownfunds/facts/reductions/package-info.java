/** Calls, redemptions and repurchases of own funds and eligible liabilities, and the permissions that they need. */
@NullMarked
package eu.ownfunds.facts.reductions;

import org.jspecify.annotations.NullMarked;
