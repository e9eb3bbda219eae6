package eu.ownfunds.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/** The style of generated value classes: hidden, so that only the interface and its builder are public. */
@Internal
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Value.Style(
        visibility = Value.Style.ImplementationVisibility.PACKAGE,
        overshadowImplementation = true,
        defaultAsDefault = true,
        jdkOnly = true,
        get = "*",
        allowedClasspathAnnotations = {Override.class, SuppressWarnings.class},
        defaults = @Value.Immutable(copy = false))
public @interface Generated {}
