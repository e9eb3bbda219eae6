/**
 * The facade. A program needs this package, the table rows and values in {@code facts}, {@code results} and
 * {@code errors}; every other package may change between releases.
 */
@NullMarked
package eu.ownfunds;

import org.jspecify.annotations.NullMarked;
