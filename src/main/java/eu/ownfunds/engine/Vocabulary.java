package eu.ownfunds.engine;

import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Severity;
import eu.ownfunds.support.OwnResources;
import eu.ownfunds.support.VocabularyClasses;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.drools.base.util.Drools;

/** The types that a rule may name without importing them, and the version of those that a file uses. */
final class Vocabulary {
    private static final String ROOT = "eu/ownfunds/";
    private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w+");
    private static final Map<String, String> TYPES = new HashMap<>();
    private static final Map<String, OwnClass> CLASSES = new HashMap<>();
    private static final String ENGINE;

    /** One of our class files, and the others that it mentions. */
    private record OwnClass(long checksum, Set<String> mentions) {}

    static {
        VocabularyClasses.files().forEach((name, file) -> {
            CLASSES.put(
                    name,
                    new OwnClass(checksum(List.of(file.getBytes(StandardCharsets.ISO_8859_1))), mentionsIn(file)));
            if (name.startsWith(ROOT + "facts/")
                    && !name.contains("$")
                    && !name.contains("-")
                    && !name.contains("Immutable")) {
                know(name.replace('/', '.'));
            }
        });
        Stream.of(Finding.class, Severity.class, Deduction.class, Figure.class, LocalDate.class, List.class)
                .forEach(type -> know(type.getName()));
        ENGINE = Drools.getFullVersion() + " " + Runtime.version().feature() + " "
                + checksum(OwnResources.under(ROOT + "engine").values());
    }

    private Vocabulary() {}

    private static void know(String className) {
        String twin = TYPES.put(className.substring(className.lastIndexOf('.') + 1), className);
        if (twin != null) {
            throw new IllegalStateException("rules cannot tell " + twin + " from " + className);
        }
    }

    private static long checksum(Collection<byte[]> files) {
        CRC32 checksum = new CRC32();
        files.forEach(checksum::update);
        return checksum.getValue();
    }

    private static Set<String> mentionsIn(String text) {
        Set<String> names = new HashSet<>();
        for (int start = text.indexOf(ROOT); start >= 0; start = text.indexOf(ROOT, start + 1)) {
            int end = start;
            while (end < text.length()
                    && (Character.isLetterOrDigit(text.charAt(end)) || "/$".indexOf(text.charAt(end)) >= 0)) {
                end++;
            }
            names.add(text.substring(start, end));
        }
        return names;
    }

    /** The full names of the types that a file's text uses. */
    static NavigableSet<String> typesIn(String text) {
        NavigableSet<String> types = new TreeSet<>();
        for (Matcher word = TYPE_NAME.matcher(text); word.find(); ) {
            Optional.ofNullable(TYPES.get(word.group())).ifPresent(types::add);
        }
        return types;
    }

    /** Changes with Drools, with Java, with the engine, and with any class that can be reached from these types. */
    static String versionOf(Set<String> types) {
        NavigableMap<String, Long> reached = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>();
        types.forEach(type -> waiting.add(type.replace('.', '/')));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            OwnClass own = CLASSES.get(name);
            if (own != null && reached.put(name, own.checksum()) == null) {
                waiting.addAll(own.mentions());
            }
        }
        return ENGINE + reached.values();
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(TYPES.keySet());
    }

    static Optional<Class<?>> type(String simpleName) {
        return Optional.ofNullable(TYPES.get(simpleName)).map(VocabularyClasses::load);
    }
}
