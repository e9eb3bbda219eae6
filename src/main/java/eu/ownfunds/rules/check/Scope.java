package eu.ownfunds.rules.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that one rule may use: the types of the vocabulary and of its file's imports, and its own variables. */
public final class Scope {
    private static final Pattern IMPORT = Pattern.compile("import\\s+(static\\s+)?([\\w.]+\\*?)");

    private final Types types;
    private final Map<String, Class<?>> variables = new LinkedHashMap<>();
    private final Set<String> expired = new HashSet<>();

    /** The types and static imports of one file. */
    public static final class Types {
        private final Collection<String> vocabulary;
        private final Function<String, Optional<Class<?>>> lookUp;
        private final List<String> imports = new ArrayList<>();
        private final Set<String> declared = new HashSet<>();

        public Types(Source source, Collection<String> vocabulary, Function<String, Optional<Class<?>>> lookUp) {
            this.vocabulary = vocabulary;
            this.lookUp = lookUp;
            IMPORT.matcher(source.code()).results().forEach(found -> {
                String name = found.group(2);
                imports.add(name);
                if (found.group(1) != null) {
                    declared.add(name.substring(name.lastIndexOf('.') + 1));
                }
            });
        }
    }

    public Scope(Types types) {
        this.types = types;
    }

    /** The type of this name, if a rule may use it. It is loaded, and none of its code runs. */
    public Optional<Class<?>> type(String name) {
        return find(name).filter(type -> !Members.isInternal(type));
    }

    private Optional<Class<?>> find(String name) {
        if (name.contains(".")) {
            return load(name).or(() -> Optional.of(Kinds.UNKNOWN));
        }
        return types.lookUp
                .apply(name)
                .or(() -> Stream.concat(types.imports.stream(), Stream.of("java.lang.*"))
                        .map(imported -> imported.replace("*", name))
                        .filter(imported -> imported.endsWith("." + name))
                        .flatMap(imported -> load(imported).stream())
                        .findFirst());
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, Scope.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }

    public String noSuchType(String name) {
        if (find(name).isPresent()) {
            return Members.notForRules(name);
        }
        Collection<String> known = new ArrayList<>(types.vocabulary);
        Hints.nearest(name, known).filter(near -> type(near).isEmpty()).ifPresent(known::remove);
        known.add(Shorthand.OWN_FIGURE);
        String hint = Hints.of(name, known);
        return "there is no fact or kind of value named `" + name + "`"
                + (hint.isEmpty() ? "; a fact that a file declares is known in that file alone" : hint);
    }

    Collection<String> typeNames() {
        return types.vocabulary;
    }

    /** Whether the file itself supplies this name, by a static import. */
    boolean isDeclared(String name) {
        return types.declared.contains(name) || types.declared.contains("*");
    }

    /** Gives a variable its kind, and says whether its name was free. */
    public boolean bind(String name, Class<?> kind) {
        Class<?> before = variables.put(name, kind);
        if (before != null && before != kind) {
            variables.put(name, Kinds.UNKNOWN);
        }
        return before == null;
    }

    /** Runs a check whose variables end with it, as those inside a {@code not} do, and returns them. */
    public Map<String, Class<?>> within(Runnable check) {
        Map<String, Class<?>> outer = new LinkedHashMap<>(variables);
        check.run();
        Map<String, Class<?>> inner = new LinkedHashMap<>(variables);
        inner.keySet().removeAll(outer.keySet());
        expired.addAll(inner.keySet());
        variables.clear();
        variables.putAll(outer);
        return inner;
    }

    Optional<Class<?>> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    Set<String> variables() {
        return variables.keySet();
    }

    boolean hasExpired(String name) {
        return expired.contains(name);
    }
}
