package eu.ownfunds.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The names by which rules, and what is known of them, speak of a type of fact. */
public final class FactNames {
    private static final ClassValue<List<String>> KINDS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Stream.concat(
                            Stream.of(nameOf(type)),
                            Arrays.stream(type.getInterfaces()).flatMap(each -> get(each).stream()))
                    .distinct()
                    .toList();
        }
    };

    private FactNames() {}

    /** The simple name; but the full one of a declared fact, since two files may each declare one of a name. */
    public static String nameOf(Class<?> type) {
        return DeclaredTypes.isDeclared(type.getName()) ? type.getName() : type.getSimpleName();
    }

    /** The names of every pattern that a fact of this class matches. */
    public static List<String> kindsOf(Class<?> type) {
        return KINDS.get(type);
    }
}
