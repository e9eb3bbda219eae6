package eu.ownfunds.support;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The classes of the packages {@code facts} and {@code results}, by their internal names. */
public final class VocabularyClasses {
    /** How the name of a class starts that a rule file has declared. */
    public static final String DECLARED = "ownfunds_rules.d";

    private static final List<String> FOLDERS = List.of("eu/ownfunds/facts", "eu/ownfunds/results");

    private VocabularyClasses() {}

    /** Every name, in order. This opens no file. */
    public static List<String> names() {
        return FOLDERS.stream()
                .flatMap(folder ->
                        OwnResources.namesUnder(folder).stream().map(path -> folder + "/" + path.replace(".class", "")))
                .toList();
    }

    /** Each class file, a character to a byte. A class file spells out every name that it uses. */
    public static NavigableMap<String, String> files() {
        NavigableMap<String, String> files = new TreeMap<>();
        for (String folder : FOLDERS) {
            OwnResources.under(folder)
                    .forEach((path, bytes) -> files.put(
                            folder + "/" + path.replace(".class", ""), new String(bytes, StandardCharsets.ISO_8859_1)));
        }
        return files;
    }

    public static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(name + " is on the class path, yet cannot be loaded", e);
        }
    }
}
