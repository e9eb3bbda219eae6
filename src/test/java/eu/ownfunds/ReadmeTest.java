package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's example compiles outside our packages, and prints what its comments say. */
class ReadmeTest {
    @Test
    void theJavaExampleRuns(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String> example = block("java").lines().toList();
        Path source = Fixtures.write(
                folder.resolve("Example.java"),
                example.stream().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"))
                        + "\npublic class Example { public static void run() {\n"
                        + example.stream()
                                .filter(line -> !line.startsWith("import "))
                                .collect(Collectors.joining("\n")) + "\n} }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-cp",
                                Path.of("target", "classes").toString(),
                                source.toString()))
                .isZero();

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Example").getMethod("run").invoke(null);
        } finally {
            System.setOut(out);
        }
        List<String> promised = example.stream()
                .filter(line -> line.contains("println"))
                .map(line -> line.substring(line.indexOf("// ") + 3))
                .toList();
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .isNotEmpty()
                .containsExactlyElementsOf(promised);
    }

    @Test
    void theRuleShownIsAShippedOne() throws IOException {
        assertThat(Files.readString(Fixtures.RULES.resolve("crr/art-047c.drl"))).contains(block("drl"));
    }

    private static String block(String language) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("README.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }
}
