package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of {@code facade.md} are one program, in which each bare expression gives what its comment says. */
class FacadeManualTest {
    private static final Pattern CLAIM = Pattern.compile("([^=]+); +// (.*)");
    private static final String START = """
            import com.fasterxml.jackson.databind.ObjectMapper;
            import eu.ownfunds.*;
            import eu.ownfunds.facts.*;
            import eu.ownfunds.facts.exposures.*;
            import eu.ownfunds.results.*;
            import java.nio.file.Path;
            import java.time.LocalDate;
            import java.util.List;
            public class Example { public static void run(List<String> given) throws Exception {
            """;

    @Test
    void theExamplesAreTrue(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        StringBuilder program = new StringBuilder(START);
        List<String> promised = new ArrayList<>();
        Pattern.compile("```java\n([^`]*)```")
                .matcher(Files.readString(Path.of("docs", "facade.md")))
                .results()
                .flatMap(block -> block.group(1).lines())
                .forEach(line -> {
                    Matcher claim = CLAIM.matcher(line);
                    if (claim.matches()) {
                        promised.add(claim.group(2));
                        program.append("given.add(String.valueOf(")
                                .append(claim.group(1))
                                .append("));\n");
                    } else {
                        program.append(line).append('\n');
                    }
                });
        Path source = Fixtures.write(folder.resolve("Example.java"), program + "} }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();

        List<String> given = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getMethod("run", List.class).invoke(null, given);
        }
        assertThat(given).isNotEmpty().isEqualTo(promised);
    }
}
