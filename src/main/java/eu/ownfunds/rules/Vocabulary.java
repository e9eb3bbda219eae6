package eu.ownfunds.rules;

import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Severity;
import eu.ownfunds.support.VocabularyClasses;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The types that a rule may name without importing them. */
public final class Vocabulary {
    private static final String ROOT = "eu/ownfunds/";
    private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w+");
    private static final Map<String, String> TYPES = new HashMap<>();

    static {
        VocabularyClasses.names().forEach(name -> {
            if (name.startsWith(ROOT + "facts/")
                    && !name.contains("$")
                    && !name.contains("-")
                    && !name.contains("Immutable")) {
                know(name.replace('/', '.'));
            }
        });
        Stream.of(Finding.class, Severity.class, Deduction.class, Figure.class, LocalDate.class, List.class)
                .forEach(type -> know(type.getName()));
    }

    private Vocabulary() {}

    private static void know(String className) {
        String twin = TYPES.put(className.substring(className.lastIndexOf('.') + 1), className);
        if (twin != null) {
            throw new IllegalStateException("rules cannot tell " + twin + " from " + className);
        }
    }

    /** The full names of the types that a file's text uses. */
    public static NavigableSet<String> typesIn(String text) {
        NavigableSet<String> types = new TreeSet<>();
        for (Matcher word = TYPE_NAME.matcher(text); word.find(); ) {
            Optional.ofNullable(TYPES.get(word.group())).ifPresent(types::add);
        }
        return types;
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(TYPES.keySet());
    }

    public static Optional<Class<?>> type(String simpleName) {
        return Optional.ofNullable(TYPES.get(simpleName)).map(VocabularyClasses::load);
    }
}
