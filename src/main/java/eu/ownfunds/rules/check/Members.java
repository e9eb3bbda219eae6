package eu.ownfunds.rules.check;

import eu.ownfunds.facts.Internal;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fields and methods of a type, by reflection. */
final class Members {
    private static final Set<String> PLUMBING = Set.of(
            "getClass",
            "hashCode",
            "toString",
            "equals",
            "wait",
            "notify",
            "notifyAll",
            "builder",
            "values",
            "valueOf",
            "describeConstable",
            "getDeclaringClass",
            "trace");

    private static final ClassValue<List<Method>> METHODS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Stream.concat(
                            Arrays.stream(type.getMethods()),
                            type.isInterface() ? Arrays.stream(Object.class.getMethods()) : Stream.empty())
                    .filter(method -> !method.isBridge() || !Kinds.isOurs(type))
                    .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString))
                    .toList();
        }
    };

    private Members() {}

    static List<Method> methods(Class<?> type, String name) {
        return METHODS.get(Kinds.boxed(type)).stream()
                .filter(method -> method.getName().equals(name))
                .toList();
    }

    /** The method behind a name that a condition uses without brackets. */
    static Optional<Method> accessor(Class<?> type, String name) {
        String capital = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        return Stream.of(name, "get" + capital, "is" + capital)
                .flatMap(each -> methods(type, each).stream())
                .filter(method -> method.getParameterCount() == 0)
                .filter(method -> method.getName().equals(name) || !capital.equals(name))
                .findFirst();
    }

    static Optional<Field> field(Class<?> type, String name) {
        return Arrays.stream(type.getFields())
                .filter(field -> field.getName().equals(name))
                .findFirst();
    }

    static boolean isInternal(AnnotatedElement element) {
        return element.isAnnotationPresent(Internal.class);
    }

    static String notForRules(String name) {
        return "`" + name + "` is part of the engine, and not for rules";
    }

    static Class<?> result(Method method) {
        return method.getGenericReturnType() instanceof TypeVariable ? Kinds.UNKNOWN : method.getReturnType();
    }

    /** The names to suggest after a type's name, or after a value of it. */
    static List<String> names(Class<?> type, boolean onType) {
        return Stream.concat(
                        METHODS.get(Kinds.boxed(type)).stream()
                                .filter(method -> Modifier.isStatic(method.getModifiers()) == onType)
                                .filter(method -> !isInternal(method))
                                .map(Method::getName),
                        Arrays.stream(type.getFields())
                                .filter(field -> Modifier.isStatic(field.getModifiers()) == onType)
                                .map(Field::getName))
                .filter(name -> !PLUMBING.contains(name))
                .distinct()
                .toList();
    }
}
