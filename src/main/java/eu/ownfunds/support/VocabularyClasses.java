package eu.ownfunds.support;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The class files of the packages {@code facts} and {@code results}, read once. */
public final class VocabularyClasses {
    private static final NavigableMap<String, String> FILES = new TreeMap<>();

    static {
        for (String folder : List.of("eu/ownfunds/facts", "eu/ownfunds/results")) {
            OwnResources.under(folder)
                    .forEach((path, bytes) -> FILES.put(
                            folder + "/" + path.replace(".class", ""), new String(bytes, StandardCharsets.ISO_8859_1)));
        }
    }

    private VocabularyClasses() {}

    /** Each file by its class's internal name, a character to a byte. A class file spells out every name it uses. */
    public static NavigableMap<String, String> files() {
        return Collections.unmodifiableNavigableMap(FILES);
    }

    public static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(name + " is on the class path, yet cannot be loaded", e);
        }
    }
}
