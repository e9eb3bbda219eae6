package eu.ownfunds.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a fact that must not be dropped in silence: unless a rule derives one of these from it, the run stops. */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Needs {
    /** The simple names of the types that take the fact up. */
    String[] value();
}
