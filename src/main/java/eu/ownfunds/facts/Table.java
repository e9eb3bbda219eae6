package eu.ownfunds.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares an input table. */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Table {
    String name();

    String description();

    /** The columns that together tell one row from another; none where rows may repeat. */
    String[] key() default {};

    /** Whether the table holds at most one row. */
    boolean oneRow() default false;
}
