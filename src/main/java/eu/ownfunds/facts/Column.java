package eu.ownfunds.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a column, named after its method in snake case. A method with a default gives the meaning of an empty
 * cell, a nullable one may be empty, and any other is required.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Column {
    /** What the column means, for the person who fills it in. */
    String value();

    /** Whether a number may be negative. */
    boolean signed() default false;

    /** The table, with a key of one column, that must hold the value. */
    String refersTo() default "";
}
