package eu.ownfunds.input;

import java.util.List;
import java.util.Map;

/** A part of a JSON or YAML document, with its line. Every scalar is kept as it was written, so 007 stays 007. */
public sealed interface Node {
    int line();

    /** A scalar; a null is empty. */
    record Text(String text, int line) implements Node {}

    /** A list. */
    record Items(List<Node> items, int line) implements Node {}

    /** A map, in the order written. */
    record Fields(Map<String, Node> fields, int line) implements Node {}
}
