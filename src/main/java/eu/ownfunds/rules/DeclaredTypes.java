package eu.ownfunds.rules;

import eu.ownfunds.support.VocabularyClasses;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The classes of the facts that one file declares. Their package is named by a hash of the declarations, and is loaded
 * once, so that a rule which is compiled apart from its file, as a mutant is, meets the file's own facts.
 */
public final class DeclaredTypes {
    static final DeclaredTypes NONE = new DeclaredTypes(Map.of(), Map.of());

    /** How the names of all such classes start. */
    static final String PACKAGES = VocabularyClasses.DECLARED;

    private static final Map<String, WeakReference<ClassLoader>> LOADERS = new HashMap<>();

    private final Map<String, Class<?>> types;
    private final Map<String, byte[]> classes;

    private DeclaredTypes(Map<String, Class<?>> types, Map<String, byte[]> classes) {
        this.types = types;
        this.classes = classes;
    }

    static DeclaredTypes of(Map<String, byte[]> classes) {
        ClassLoader loader = loaderOf(classes);
        Map<String, Class<?>> types = new TreeMap<>();
        for (String name : classes.keySet()) {
            try {
                types.put(simpleName(name), loader.loadClass(name));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(name + " was written, yet cannot be loaded", e);
            }
        }
        return new DeclaredTypes(Collections.unmodifiableMap(types), Map.copyOf(classes));
    }

    /** The loader of the declared facts among the classes of one file; the engine's own where there are none. */
    public static ClassLoader loaderOf(Map<String, byte[]> classes) {
        NavigableMap<String, byte[]> declared = new TreeMap<>(classes);
        declared.keySet().removeIf(name -> !isDeclared(name));
        ClassLoader engine = DeclaredTypes.class.getClassLoader();
        if (declared.isEmpty()) {
            return engine;
        }
        synchronized (LOADERS) {
            LOADERS.values().removeIf(known -> known.get() == null);
            WeakReference<ClassLoader> known = LOADERS.get(declared.firstKey());
            ClassLoader loader = known == null ? null : known.get();
            if (loader == null) {
                loader = new RuleClassLoader(declared, engine);
                LOADERS.put(declared.firstKey(), new WeakReference<>(loader));
            }
            return loader;
        }
    }

    public static boolean isDeclared(String className) {
        return className.startsWith(PACKAGES);
    }

    public static String simpleName(String className) {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    /** By their simple names. */
    Map<String, Class<?>> types() {
        return types;
    }

    /** The class files, by their full names. */
    public Map<String, byte[]> classes() {
        return classes;
    }

    /** What a name means in the file: its own fact, or else one of the vocabulary. */
    Optional<Class<?>> find(String name) {
        return Optional.<Class<?>>ofNullable(types.get(name)).or(() -> Vocabulary.type(name));
    }
}
