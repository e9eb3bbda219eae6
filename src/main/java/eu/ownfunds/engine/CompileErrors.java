package eu.ownfunds.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kie.api.builder.Message;

/** Brings Drools' compile errors, which often name generated code and no line, back to the DRL file. */
final class CompileErrors {
    private static final Pattern NAMED = Pattern.compile(
            "symbol:\\s+\\w+ ([$\\w]+)|(?:field|[Mm]ethod|variable|constructor|class|name|type|found for) '?([$\\w.]+)|'([^']+)'");
    private static final Pattern JAVA_PACKAGE =
            Pattern.compile("\\b(?:eu\\.ownfunds|java|org\\.drools|ownfunds_rules)(?:\\.[a-z]\\w*)*\\.");

    private CompileErrors() {}

    static List<String> explain(List<Message> errors, List<RuleFile> files) {
        Set<String> problems = new LinkedHashSet<>();
        Set<String> unplaced = new LinkedHashSet<>();
        for (Message error : errors) {
            if (error.getText().startsWith("Java source of")) {
                continue;
            }
            String path = Objects.toString(error.getPath(), "");
            Optional<RuleFile> file = files.stream()
                    .filter(each -> files.size() == 1 || path.contains(each.key()))
                    .findFirst();
            if (file.isEmpty()) {
                unplaced.add(tidy(error.getText()));
            } else if (path.endsWith(".drl") && error.getLine() > 0) {
                problems.add(file.get().problem(error.getLine(), tidy(error.getText())));
            } else {
                problems.add(explain(file.get(), error.getText()));
            }
        }
        problems.addAll(unplaced);
        return List.copyOf(problems);
    }

    /** Places a message on the line of the rarest name that it mentions. */
    static String explain(RuleFile file, String message) {
        int line = NAMED.matcher(message)
                .results()
                .map(found -> IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(found::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .map(file::linesWith)
                .filter(lines -> lines.size() == 1)
                .map(lines -> lines.get(0))
                .findFirst()
                .orElse(0);
        return file.problem(line, tidy(message));
    }

    private static String tidy(String message) {
        return JAVA_PACKAGE
                .matcher(message)
                .replaceAll("")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
