package eu.ownfunds.input.document;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Parses a JSON or YAML file, as a whole or one part at a time, within the limits that keep it in a small heap. */
public final class Documents {
    static final String MALFORMED = "the document is not well formed: ";
    static final String TOO_LONG = "a value is longer than " + Limits.CELL_LENGTH + " characters, which is the limit";

    /** Characters in the name of a table or a column. */
    static final int LONGEST_KEY = 1_000;

    /** Values held at once: in one row, under all anchors, or in a file that is read whole. */
    private static final int MOST_HELD = 200_000;

    /** How many times larger than itself aliases may make a document, beyond {@link #MOST_HELD} values. */
    private static final int MOST_GROWTH = 100;

    /** A long text counts as one more value for each so many characters. */
    private static final int CHARACTERS_A_VALUE = 100;

    private record Anchored(Node node, long size, int height) {}

    /** Takes the value that starts at the current token. */
    public interface Step {
        void take(String key, int line) throws IOException;
    }

    /** Takes a whole document. */
    public interface Walk<T> {
        T through(Documents document) throws IOException;
    }

    private final String source;
    private final Token.Source tokens;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private Token token;
    private int depth;
    private int deepest;
    private long written;
    private long expanded;
    private long anchored;
    private long heldFrom;

    private Documents(String source, Token.Source tokens) throws IOException {
        this.source = source;
        this.tokens = tokens;
        this.token = tokens.next();
    }

    /** The whole of a small file. Throws {@link InputException} where it is not well formed. */
    public static Node read(Path file) {
        return read(file, Sha256.start());
    }

    static Node read(Path file, MessageDigest digest) {
        return walk(file, digest, Documents::value);
    }

    public static <T> T walk(Path file, MessageDigest digest, Walk<T> walk) {
        String source = file.toString();
        try (Reader text = TextFiles.open(file, digest)) {
            Documents document = new Documents(
                    source,
                    TextFiles.extension(file).equals("json")
                            ? new JsonTokens(source, text)
                            : new YamlTokens(source, text));
            document.skipEmptyDocuments();
            T result = walk.through(document);
            document.skipEmptyDocuments();
            if (document.token.kind() != Token.Kind.END) {
                throw document.fault("expected the end of the file, but a second document starts here");
            }
            return result;
        } catch (IOException e) {
            throw InputException.of(source, TextFiles.cannotRead(e));
        }
    }

    private void skipEmptyDocuments() throws IOException {
        while (tokens instanceof YamlTokens
                && (token.kind() == Token.Kind.TEXT || token.kind() == Token.Kind.UNWRITTEN)
                && token.text().isEmpty()) {
            token = tokens.next();
        }
    }

    /** Whether a map starts here that need not be held. One with an anchor must be. */
    public boolean atMap() {
        return token.kind() == Token.Kind.MAP && token.anchor().isEmpty();
    }

    public boolean atList() {
        return token.kind() == Token.Kind.LIST && token.anchor().isEmpty();
    }

    public int line() {
        return token.line();
    }

    /** Goes through the list that starts here, holding one item at a time. */
    public void items(Consumer<Node> reader) throws IOException {
        open();
        while (token.kind() != Token.Kind.CLOSE) {
            reader.accept(value());
        }
        close();
    }

    /** Goes through the map that starts here. The step must take each key's value. */
    public void keys(Step step) throws IOException {
        Set<String> seen = new HashSet<>();
        open();
        while (token.kind() != Token.Kind.CLOSE) {
            int line = token.line();
            if (token.kind() == Token.Kind.MERGE) {
                throw fault("a merge key stands in a row, not among the tables");
            }
            heldFrom = expanded;
            String key = key();
            if (!seen.add(key)) {
                throw twice(key, line);
            } else if (seen.size() > Limits.COLUMNS || key.length() > LONGEST_KEY) {
                throw fault("this map has more than " + Limits.COLUMNS + " keys, or one of over " + LONGEST_KEY
                        + " characters, which are the limits");
            }
            step.take(key, line);
        }
        close();
    }

    /** The whole value that starts here. */
    public Node value() throws IOException {
        heldFrom = expanded;
        return token.kind() == Token.Kind.END ? new Node.Text("", 1) : node();
    }

    private Node node() throws IOException {
        Token first = token;
        if (first.kind() == Token.Kind.ALIAS) {
            return alias();
        }
        long before = expanded;
        long writtenBefore = written;
        int deepestBefore = deepest;
        deepest = depth;
        written += 1 + first.text().length() / CHARACTERS_A_VALUE;
        grow(1 + first.text().length() / CHARACTERS_A_VALUE);
        Node node =
                switch (first.kind()) {
                    case LIST -> new Node.Items(list(), first.line());
                    case MAP -> new Node.Fields(map(), first.line());
                    default -> scalar();
                };
        if (!first.anchor().isEmpty()) {
            anchors.put(first.anchor(), new Anchored(node, expanded - before, deepest - depth));
            anchored += written - writtenBefore + first.anchor().length() / CHARACTERS_A_VALUE;
            if (anchored > MOST_HELD) {
                throw fault("the anchors name more than " + MOST_HELD + " values, which is the limit");
            }
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node scalar() throws IOException {
        String text = token.text();
        if (text.length() > Limits.CELL_LENGTH) {
            throw fault(TOO_LONG);
        } else if (TextFiles.isUndecodable(text)) {
            throw fault(TextFiles.NOT_UTF8);
        }
        Node node = new Node.Text(text, token.line(), token.kind() == Token.Kind.NUMBER);
        token = tokens.next();
        return node;
    }

    /** The node is shared and not copied, but it counts for all that it stands for. */
    private Node alias() throws IOException {
        Anchored target = anchors.get(token.text());
        if (target == null) {
            throw fault("this alias names no anchor that ends before it; write the value out");
        }
        written++;
        if (expanded - heldFrom + target.size() > MOST_HELD
                || expanded + target.size() > MOST_HELD + MOST_GROWTH * written) {
            throw fault("aliases make the document too large; the limit is " + MOST_HELD + " values in one place, and "
                    + MOST_GROWTH + " times what is written in all");
        }
        grow(target.size());
        reach(depth + target.height());
        token = tokens.next();
        return target.node();
    }

    private List<Node> list() throws IOException {
        List<Node> items = new ArrayList<>();
        open();
        while (token.kind() != Token.Kind.CLOSE) {
            items.add(node());
        }
        close();
        return items;
    }

    private Map<String, Node> map() throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        open();
        while (token.kind() != Token.Kind.CLOSE) {
            Token first = token;
            String key = key();
            boolean unwritten = token.kind() == Token.Kind.UNWRITTEN;
            Node value = node();
            if (first.kind() == Token.Kind.MERGE) {
                if (!merged.isEmpty()) {
                    throw twice(key, first.line());
                }
                merged.addAll(value instanceof Node.Items list ? list.items() : List.of(value));
            } else if (unwritten && isTailOfNumber(first, fields)) {
                throw fault(
                        source,
                        first.line(),
                        "a comma between braces ends a value, so \"" + key
                                + "\" is cut off the number before it; put that number in quotes");
            } else if (fields.put(key, value) != null) {
                throw twice(key, first.line());
            }
        }
        for (Node each : merged) {
            if (!(each instanceof Node.Fields other)) {
                throw fault("expected a map, or a list of maps, after the merge key <<");
            }
            other.fields().forEach(fields::putIfAbsent);
        }
        close();
        return fields;
    }

    /** YAML reads {@code {amount: 1,000}} as an amount of 1 and a key 000 with no value. */
    private static boolean isTailOfNumber(Token key, Map<String, Node> before) {
        return !key.text().isEmpty()
                && Character.isDigit(key.text().charAt(0))
                && before.values().stream()
                        .anyMatch(other -> other.line() == key.line()
                                && other instanceof Node.Text text
                                && text.text().matches(".*[0-9]"));
    }

    private String key() throws IOException {
        if (node() instanceof Node.Text key) {
            return key.text();
        }
        throw fault("expected a name as the key, not a list or a map");
    }

    private void open() throws IOException {
        reach(++depth);
        token = tokens.next();
    }

    private void close() throws IOException {
        depth--;
        token = tokens.next();
    }

    private void reach(int level) {
        deepest = Math.max(deepest, level);
        if (level > Limits.NESTING) {
            throw fault("the document is nested more than " + Limits.NESTING + " deep, which is the limit");
        }
    }

    private void grow(long size) {
        expanded += size;
        if (expanded - heldFrom > MOST_HELD) {
            throw fault("one part of the document holds more than " + MOST_HELD
                    + " values, which is the limit; only a table's list of rows, with no anchor on it, may be longer");
        }
    }

    private InputException twice(String key, int line) {
        return fault(source, line, "Duplicate key \"" + key + "\"; a map may give each key once");
    }

    private InputException fault(String cause) {
        return fault(source, token.line(), cause);
    }

    static InputException fault(String source, int line, String cause) {
        return new InputException(List.of(new InputFault(new Origin(source, 0, line), "", "", cause)), 1);
    }
}
