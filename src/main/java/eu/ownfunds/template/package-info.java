/**
 * What a user starts an input from, made from the tables' declarations: an empty workbook, and a JSON Schema.
 *
 * <p>Internal: not API.
 */
@NullMarked
package eu.ownfunds.template;

import org.jspecify.annotations.NullMarked;
