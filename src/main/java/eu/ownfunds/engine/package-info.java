/** The only code that knows Drools: it compiles, caches and runs rules, and records why each fact holds. Not API. */
@NullMarked
package eu.ownfunds.engine;

import org.jspecify.annotations.NullMarked;
