package eu.ownfunds.spark;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares the results of Spark with those of a single process. */
final class Outputs {
    private static final OwnFunds SINGLE =
            OwnFunds.builder().policy(Bank.POLICY).build();

    private Outputs() {}

    /** Assesses in this process, with the example policy. */
    static Path ofOneProcess(Path input, Path out) {
        SINGLE.assessInto(out, Input.read(input), Bank.DATE);
        return out;
    }

    /** Every row of every table, the summary but for the input's hash, and every COREP template. */
    static void assertSame(Path spark, Path single) throws IOException {
        assertThat(summary(spark)).isEqualTo(summary(single));
        for (String table : List.of("exposures", "deductions", "findings", "figures")) {
            List<String> expected = Files.readAllLines(single.resolve(table + ".csv"));
            List<String> rows = new ArrayList<>();
            for (String part : contents(spark.resolve(table)).values()) {
                assertThat(part).startsWith(expected.get(0) + "\n");
                part.lines().skip(1).forEach(rows::add);
            }
            assertThat(rows.stream().sorted().toList())
                    .as(table)
                    .isEqualTo(expected.stream().skip(1).sorted().toList());
        }
        assertThat(contents(spark.resolve("corep"))).isEqualTo(contents(single.resolve("corep")));
    }

    private static List<String> summary(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("summary.json")).stream()
                .filter(line -> !line.contains("input_sha256"))
                .toList();
    }

    /** Every file under a folder, a character to a byte. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        if (Files.exists(folder)) {
            try (Stream<Path> walk = Files.walk(folder)) {
                for (Path file : walk.filter(Files::isRegularFile).toList()) {
                    files.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return files;
    }
}
