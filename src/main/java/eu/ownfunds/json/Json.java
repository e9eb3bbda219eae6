package eu.ownfunds.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a type an object in JSON, in the manner of the result files: keys and words in lower case with underscores,
 * days as text, and no key for what is absent. A record's components come first.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@JacksonAnnotationsInside
@JsonSerialize(using = ObjectForm.class)
public @interface Json {
    /** The methods to write, in order; {@code key=method} where the key is not the method's name. */
    String[] value() default {};
}
