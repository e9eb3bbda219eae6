package eu.ownfunds.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.Run;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.results.Summary;
import eu.ownfunds.rules.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache saves time, and can do no harm. */
class RuleCacheTest {
    private static final String RULE = """
            rule "one" @cites("CRR 1") @from("2014-01-01")
            when ReportingDate() then insert(Figure.of("answer", Money.of("%s"))); end
            """;

    @TempDir
    Path folder;

    private final List<Integer> compiled = Collections.synchronizedList(new ArrayList<>());

    @BeforeEach
    void writeRules() {
        writeRule("1");
        Fixtures.write(folder.resolve("rules/other.drl"), "// No rule yet.\n");
    }

    private void writeRule(String answer) {
        Fixtures.write(folder.resolve("rules/one.drl"), String.format(Locale.ROOT, RULE, answer));
    }

    private String answer(Path... caches) {
        RuleSet rules =
                RuleSet.load(RuleFolder.at(folder.resolve("rules")), new RuleCache(List.of(caches)), compiled::add);
        ResultCollector results = new ResultCollector();
        Summary summary = new Run(rules, Fixtures.DATE, 1, results)
                .assess(Intake.ofRows(List.of(Institution.builder().build())));
        return results.with(summary).figure("answer").orElseThrow().plain();
    }

    @Test
    void onlyAnEditedFileIsCompiledAgain() {
        Path cache = folder.resolve("cache");
        assertThat(List.of(answer(cache), answer(cache))).containsOnly("1.00");
        writeRule("2");
        assertThat(answer(cache)).isEqualTo("2.00");
        assertThat(compiled).containsExactly(2, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"emptied", "cut short", "one bit", "swapped", "open to all"})
    void aDamagedEntryIsCompiledAgain(String damage) throws IOException {
        Path cache = folder.resolve("cache");
        answer(cache);
        List<Path> entries;
        try (Stream<Path> files = Files.list(cache)) {
            entries = files.sorted(
                            Comparator.comparingLong(file -> -file.toFile().length()))
                    .toList();
        }
        byte[] bytes = Files.readAllBytes(entries.get(0));
        switch (damage) {
            case "emptied" -> Files.write(entries.get(0), new byte[0]);
            case "cut short" -> Files.write(entries.get(0), Arrays.copyOf(bytes, bytes.length / 2));
            case "swapped" -> Files.write(entries.get(0), Files.readAllBytes(entries.get(1)));
            case "open to all" ->
                Files.setPosixFilePermissions(entries.get(0), PosixFilePermissions.fromString("rw-rw-rw-"));
            default -> {
                bytes[bytes.length / 2] ^= 1;
                Files.write(entries.get(0), bytes);
            }
        }
        assertThat(List.of(answer(cache), answer(cache))).containsOnly("1.00");
        assertThat(compiled).containsExactly(2, 1);
    }

    @Test
    void aFolderThatCannotBeWrittenIsPassedOver() {
        Path blocked = Fixtures.write(folder.resolve("a file"), "").resolve("cache");
        assertThat(List.of(
                        answer(blocked),
                        answer(blocked, folder.resolve("spare")),
                        answer(blocked, folder.resolve("spare"))))
                .containsOnly("1.00");
        assertThat(compiled).containsExactly(2, 2);
    }

    @Test
    void twoRunsMayFillItAtOnce() {
        Path cache = folder.resolve("cache");
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> answer(cache));
        assertThat(List.of(answer(cache), other.join())).containsOnly("1.00");
        compiled.clear();
        assertThat(answer(cache)).isEqualTo("1.00");
        assertThat(compiled).isEmpty();
    }
}
