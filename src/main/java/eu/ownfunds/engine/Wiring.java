package eu.ownfunds.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one compiled rule is loaded, and how it connects to the others. Types go by their {@link #nameOf names}.
 *
 * @param factory the generated class and method, joined by {@code #}, that describe the rule to Drools
 * @param requires the types of which the rule needs a fact before it can fire
 * @param produces the types of fact that it may insert, with their supertypes; {@link #ANYTHING} where that is unknown
 */
record Wiring(String factory, List<String> requires, List<String> produces) {
    static final String ANYTHING = "*";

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

    /** The simple name; but the full one of a declared fact, since two files may each declare one of a name. */
    static String nameOf(Class<?> type) {
        return DeclaredTypes.isDeclared(type.getName()) ? type.getName() : type.getSimpleName();
    }

    /** The names of every pattern that a fact of this class matches. */
    static List<String> kindsOf(Class<?> type) {
        return KINDS.get(type);
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeUTF(factory);
        out.writeUTF(String.join(" ", requires));
        out.writeUTF(String.join(" ", produces));
    }

    static Wiring readFrom(DataInputStream in) throws IOException {
        return new Wiring(in.readUTF(), names(in.readUTF()), names(in.readUTF()));
    }

    private static List<String> names(String joined) {
        return joined.isEmpty() ? List.of() : List.of(joined.split(" "));
    }
}
