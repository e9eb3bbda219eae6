package eu.ownfunds.engine.compile;

import eu.ownfunds.facts.suppositions.Afterwards;
import eu.ownfunds.facts.suppositions.Seek;
import eu.ownfunds.facts.suppositions.Sought;
import eu.ownfunds.facts.suppositions.Suppose;
import eu.ownfunds.facts.suppositions.Supposed;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * How one compiled rule is loaded, and how it connects to the others. Types go by their {@code FactNames}.
 *
 * @param factory the generated class and method, joined by {@code #}, that describe the rule to Drools
 * @param requires the types of which the rule needs a fact before it can fire
 * @param produces the types of fact that it may insert, with their supertypes; {@link #ANYTHING} where that is unknown
 */
record Wiring(String factory, List<String> requires, List<String> produces) {
    static final String ANYTHING = "*";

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

    /** The types of fact that the engine supplies once rules insert facts of these types. */
    static List<String> following(List<String> inserted) {
        return inserted.contains(Suppose.class.getSimpleName()) || inserted.contains(Seek.class.getSimpleName())
                ? List.of(
                        Supposed.class.getSimpleName(), Afterwards.class.getSimpleName(), Sought.class.getSimpleName())
                : List.of();
    }
}
