package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.results.ResultListener;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** When the bar is drawn, and what it leaves behind. */
class ProgressTest {
    private static final Path FILE = Path.of("exposures.csv");
    private static final long MEGABYTE = 1 << 20;

    private final StringWriter screen = new StringWriter();
    private final ResultListener listener = new ResultListener() {};

    @Test
    void aMessageTakesTheBarsPlace() {
        Progress progress = new Progress(screen, () -> 60, () -> true);
        PrintWriter err = progress.above(screen);

        progress.reading(FILE, 10 * MEGABYTE, 40 * MEGABYTE);
        err.println("warning: odd");

        assertThat(screen.toString())
                .contains("Reading exposures.csv", "25%")
                .endsWith("\r" + " ".repeat(59) + "\rwarning: odd" + System.lineSeparator());
        assertThat(screen.toString().split("\r")).allMatch(line -> line.length() < 60);
    }

    @Test
    void aFilesNameCannotActOnTheTerminal() {
        Progress progress = new Progress(screen, () -> 80, () -> true);

        progress.reading(Path.of("a\033[2Jb.csv"), MEGABYTE, 40 * MEGABYTE);
        progress.clear();

        assertThat(screen.toString()).contains("Reading a?").doesNotContain("\033");
    }

    @Test
    void nothingIsDrawnOrCountedWithoutATerminal() {
        Progress progress = new Progress(screen, () -> 0, () -> true);

        progress.reading(FILE, 10 * MEGABYTE, 40 * MEGABYTE);
        progress.clear();

        assertThat(progress.assessing(1_000_000, listener)).isSameAs(listener);
        assertThat(screen.toString()).isEmpty();
    }

    @Test
    void nothingIsDrawnBeforeItIsDue() {
        Progress progress = new Progress(screen, () -> 80, () -> false);

        progress.reading(FILE, 10 * MEGABYTE, 40 * MEGABYTE);
        progress.clear();

        assertThat(screen.toString()).isEmpty();
    }

    @Test
    void aSmallInputDoesNotEvenLookForATerminal() {
        Progress progress = new Progress(
                screen,
                () -> {
                    throw new AssertionError("looked for a terminal");
                },
                () -> true);

        assertThat(progress.whileReading(Path.of("testdata/example-bank"), () -> "read"))
                .isEqualTo("read");
        assertThat(progress.assessing(100, listener)).isSameAs(listener);
    }
}
