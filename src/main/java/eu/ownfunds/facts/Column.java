package eu.ownfunds.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a column, named after its method in snake case. A method with a default gives the meaning of an empty
 * cell, a nullable one may be empty, and any other is required.
 */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Column {
    /**
     * The meaning that makes a column the currency of its row's amounts. They are converted as the input is read, so a
     * rule sees them in the reporting currency, and that column empty.
     */
    String CURRENCY = "The three-letter code of the currency of this row's amounts. Empty: the reporting currency.";

    /** What the column means, for the person who fills it in. */
    String value();

    /** The column's name, where a method of that name would not tell an empty cell from a zero or a no. */
    String name() default "";

    /** Whether a number may be negative. */
    boolean signed() default false;

    /** The table, with a key of one column, that must hold the value. */
    String refersTo() default "";
}
