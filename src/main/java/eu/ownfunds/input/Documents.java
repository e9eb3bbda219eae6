package eu.ownfunds.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses a JSON or YAML file. */
public final class Documents {
    private static final int DEEPEST = 50;

    private final String source;
    private final JsonParser parser;
    private final Map<String, Node> anchors = new HashMap<>();

    private Documents(String source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** Throws {@link InputException} where the file is not well formed. */
    public static Node read(Path file) {
        return read(file, Sha256.start());
    }

    static Node read(Path file, MessageDigest digest) {
        try (Reader text = TextFiles.open(file, digest);
                JsonParser parser = factoryFor(file).createParser(text)) {
            Documents document = new Documents(file.toString(), parser);
            Node root = parser.nextToken() == null ? new Node.Text("", 1) : document.node(0);
            if (parser.nextToken() != null) {
                throw document.fault("expected the end of the file, but a second document starts here");
            }
            return root;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            String cause = e.getOriginalMessage()
                    .replaceAll("\\[Source: [^;]*; ", "[")
                    .lines()
                    .findFirst()
                    .orElse("");
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                line = yaml.getProblemMark().getLine() + 1;
                cause = yaml.getProblem();
            }
            throw fault(file.toString(), line, "the document is not well formed: " + cause);
        } catch (IOException e) {
            throw InputException.of(file.toString(), InputFiles.cannotRead(e));
        }
    }

    private static JsonFactory factoryFor(Path file) {
        if (InputFiles.extension(file).equals("json")) {
            return JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build();
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return YAMLFactory.builder()
                .loaderOptions(options)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
    }

    private Node node(int depth) throws IOException {
        if (depth > DEEPEST) {
            throw fault("the document is nested more than " + DEEPEST + " deep");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            // The node is shared and not copied, so aliases of aliases cannot blow the document up.
            return Optional.ofNullable(anchors.get(parser.getText()))
                    .orElseThrow(() -> fault("this alias names no list or map before it; write the value out"));
        }
        int line = line();
        Object anchor = parser.getObjectId();
        Node node =
                switch (parser.currentToken()) {
                    case START_ARRAY -> new Node.Items(items(depth), line);
                    case START_OBJECT -> new Node.Fields(fields(depth), line);
                    case VALUE_NULL -> new Node.Text("", line);
                    default -> new Node.Text(text(), line);
                };
        if (anchor != null) {
            anchors.put(anchor.toString(), node);
        }
        return node;
    }

    private List<Node> items(int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return items;
    }

    private Map<String, Node> fields(int depth) throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = text();
            parser.nextToken();
            Node value = node(depth + 1);
            if (name.equals("<<") && value instanceof Node.Fields merged) {
                merged.fields().forEach(fields::putIfAbsent);
            } else {
                fields.put(name, value);
            }
        }
        return fields;
    }

    private String text() throws IOException {
        String text = parser.getText();
        if (TextFiles.isUndecodable(text)) {
            throw fault(TextFiles.NOT_UTF8);
        }
        return text;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private InputException fault(String cause) {
        return fault(source, line(), cause);
    }

    private static InputException fault(String source, int line, String cause) {
        return new InputException(List.of(new InputFault(new Origin(source, 0, line), "", "", cause)), 1);
    }
}
