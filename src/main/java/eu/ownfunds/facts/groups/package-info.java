/** Groups: the capital that third parties hold in subsidiaries, and how much of it counts. */
@NullMarked
package eu.ownfunds.facts.groups;

import org.jspecify.annotations.NullMarked;
