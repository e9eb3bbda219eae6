package eu.ownfunds.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eu.ownfunds.Input;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} of every command that has an answer for a program. */
final class JsonOption {
    static final String NAME = "--json";

    private static final int FORMAT_VERSION = 1;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = NAME, description = "Print the answer, or the error, as one JSON document.")
    private boolean wanted;

    boolean wanted() {
        return wanted;
    }

    static Map<String, List<String>> warningsOf(Input input) {
        return Map.of("input_warnings", input.warnings());
    }

    /** Prints the answer if it is wanted, and else some lines for a person. */
    void printOr(Supplier<List<String>> lines, Object... parts) {
        if (wanted) {
            print(parts);
        } else {
            lines.get().forEach(line -> command.commandLine().getOut().println(Terminal.safe(line)));
        }
    }

    void print(Object... parts) {
        write(command.commandLine().getOut(), parts);
    }

    /** One document with the keys of all the parts. It is ASCII, so that no text in it can act on a terminal. */
    static void write(PrintWriter out, Object... parts) {
        JsonMapper mapper = JsonMapper.builder()
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build();
        ObjectNode document = mapper.createObjectNode().put("format_version", FORMAT_VERSION);
        for (Object part : parts) {
            document.setAll(mapper.<ObjectNode>valueToTree(part));
        }
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        try {
            out.print(mapper.writer(layout).writeValueAsString(document) + "\n");
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("an answer cannot be written", e);
        }
    }
}
