package eu.ownfunds.engine.drools;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the words for a failure that Drools has wrapped in others. */
public final class Causes {
    private static final Pattern EMPTY = Pattern.compile("\"[^\"]*?([$\\w]+)(?:\\([^\"]*\\))?\" is null");

    private Causes() {}

    static Throwable root(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }

    public static String deepest(Throwable failure) {
        Throwable cause = root(failure);
        String message = Objects.toString(cause.getMessage(), "");
        if (cause instanceof NullPointerException && (message.isEmpty() || message.startsWith("Cannot "))) {
            Matcher empty = EMPTY.matcher(message);
            boolean named = empty.find() && message.contains("return value");
            return (named ? "`" + empty.group(1) + "`" : "a value that it uses")
                    + " is empty; test it with `!= null` first";
        } else if (cause instanceof ClassCastException) {
            return "a value is not of the kind that the rule takes it for";
        } else if (cause instanceof NumberFormatException) {
            return "a text that it reads as an amount or a rate is none";
        }
        return message.isEmpty() ? "it gives no reason" : message;
    }
}
