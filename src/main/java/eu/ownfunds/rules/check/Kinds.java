package eu.ownfunds.rules.check;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.support.VocabularyClasses;
import java.lang.invoke.MethodType;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;

/** The kinds of value in a rule, as classes, and their names in plain words. */
public final class Kinds {
    /** Stands for a value whose kind cannot be told. Nothing is held against it. */
    public static final Class<?> UNKNOWN = Object.class;

    /** The kind of {@code null}. */
    static final Class<?> EMPTY = Void.class;

    private static final List<Class<?>> WHOLE =
            List.of(Character.class, Byte.class, Short.class, Integer.class, Long.class);

    private Kinds() {}

    static Class<?> boxed(Class<?> type) {
        return type == void.class ? type : MethodType.methodType(type).wrap().returnType();
    }

    static boolean isWhole(Class<?> type) {
        return WHOLE.contains(boxed(type));
    }

    static boolean isFlag(Class<?> type) {
        return boxed(type) == Boolean.class;
    }

    /** Whether it is of the vocabulary, or declared by a rule file. */
    public static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("eu.ownfunds.") || type.getName().startsWith(VocabularyClasses.DECLARED);
    }

    /** Whether it is a plain value, as against a fact. */
    static boolean isValue(Class<?> type) {
        return !isOurs(type) || type == Money.class || type == Rate.class || type.isEnum();
    }

    /** Whether a value of one kind can stand where another is wanted. */
    static boolean fits(Class<?> given, Class<?> wanted) {
        if (given == UNKNOWN || (given == EMPTY && !wanted.isPrimitive())) {
            return true;
        }
        if (isWhole(given) && wanted.isPrimitive() && wanted != boolean.class) {
            return boxed(given) != Long.class || wanted != int.class;
        }
        return boxed(wanted).isAssignableFrom(boxed(given));
    }

    static String describe(Class<?> type) {
        if (type == Money.class) {
            return "an amount";
        } else if (type == Rate.class) {
            return "a rate";
        } else if (type == LocalDate.class) {
            return "a date";
        } else if (type == String.class) {
            return "text";
        } else if (type == Answer.class) {
            return "an answer";
        } else if (type == EMPTY || type == void.class) {
            return "nothing";
        } else if (type == UNKNOWN) {
            return "a value";
        } else if (isFlag(type)) {
            return "true or false";
        } else if (isWhole(type)) {
            return "a whole number";
        } else if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return ("AEIOU".indexOf(type.getSimpleName().charAt(0)) >= 0 ? "an `" : "a `") + type.getSimpleName() + "`";
    }

    /** How a message names the owner of a field. */
    static String owner(Class<?> type) {
        return isValue(type) && !type.isEnum() ? describe(type) : "`" + type.getSimpleName() + "`";
    }
}
