/** Holdings of capital instruments of the financial sector. */
@NullMarked
package eu.ownfunds.facts.holdings;

import org.jspecify.annotations.NullMarked;
