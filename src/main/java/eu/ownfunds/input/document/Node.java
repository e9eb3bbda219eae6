package eu.ownfunds.input.document;

import java.util.List;
import java.util.Map;

/** A part of a JSON or YAML document, with its line. Every scalar is kept as it was written, so 007 stays 007. */
public sealed interface Node {
    int line();

    /** A scalar; a null is empty. It is a number where it is a plain decimal without quotes. */
    record Text(String text, int line, boolean number) implements Node {
        public Text(String text, int line) {
            this(text, line, false);
        }
    }

    /** A list. */
    record Items(List<Node> items, int line) implements Node {}

    /** A map, in the order written. */
    record Fields(Map<String, Node> fields, int line) implements Node {}
}
