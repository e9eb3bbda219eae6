/** What is left of the law before 2014: grandfathered instruments, and national filters that are being phased out. */
@NullMarked
package eu.ownfunds.facts.legacy;

import org.jspecify.annotations.NullMarked;
