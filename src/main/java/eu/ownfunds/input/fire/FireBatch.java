package eu.ownfunds.input.fire;

import eu.ownfunds.input.document.Node;
import java.util.Set;

/**
 * A list of FIRE records as a file holds it.
 *
 * @param source the file
 * @param name the key under {@code data}, or else the batch's name
 * @param keyed whether the name is such a key, and so states the records' type
 * @param records can be gone through many times
 */
public record FireBatch(String source, String name, boolean keyed, Iterable<Node> records) {
    private static final Set<String> OTHER_TYPES =
            Set.of("derivative", "derivative_cash_flow", "loan_transaction", "loan_cash_flow", "agreement");

    /** Whether a key under {@code data} is one of the standard's types of record. */
    public static boolean isType(String key) {
        return RecordType.named(key) != RecordType.OTHER || OTHER_TYPES.contains(key);
    }

    /** Whether a value has the id that every FIRE record has, and no row of a table has. */
    public static boolean isRecord(Node node) {
        return node instanceof Node.Fields map && map.fields().containsKey("id");
    }
}
