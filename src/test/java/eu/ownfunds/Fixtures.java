package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the tests share. */
public final class Fixtures {
    public static final Path RULES = Path.of("rules");
    public static final Path EXAMPLE_BANK = Path.of("testdata", "example-bank");
    public static final LocalDate DATE = LocalDate.of(2025, 12, 31);
    public static final OwnFunds ENGINE = OwnFunds.create();

    private Fixtures() {}

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path copy(Path folder, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                write(target.resolve(folder.relativize(file)), Files.readString(file));
            }
        }
        return target;
    }

    /** A copy of the shipped rules in which the first occurrence of one text in one file is replaced. */
    public static Path editedRules(Path target, String file, String from, String to) throws IOException {
        Path edited = copy(RULES, target).resolve(file);
        String text = Files.readString(edited);
        assertThat(text).contains(from);
        Files.writeString(edited, text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
        return target;
    }

    /** An unsecured loan of 1000 that is in its third non-performing year on {@link #DATE}. */
    public static Exposure.Builder loan(String id) {
        return Exposure.builder()
                .exposureId(id)
                .originationDate(LocalDate.of(2020, 1, 15))
                .grossAmount(Money.of(1000))
                .npeDate(LocalDate.of(2023, 6, 30));
    }

    /** Each file of a folder with its text, and each subfolder with all that it holds. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(
                        file.getFileName().toString(),
                        Files.isDirectory(file) ? contents(file).toString() : textOf(file));
            }
        }
        return contents;
    }

    private static String textOf(Path file) throws IOException {
        return file.toString().matches(".*\\.(zip|xlsx)")
                ? HexFormat.of().formatHex(Files.readAllBytes(file))
                : Files.readString(file);
    }
}
