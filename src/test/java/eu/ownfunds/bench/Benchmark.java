package eu.ownfunds.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times whole {@code ownfunds run} processes on seeded inputs. It is no test; run it from the checkout with
 * {@code java src/test/java/eu/ownfunds/bench/Benchmark.java}.
 */
public final class Benchmark {
    private static final int RUNS = 3;
    private static final Path WORK = Path.of("target", "benchmark");
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);
    private static final List<String> PROTECTION =
            List.of("immovable_property", "other_funded", "other_unfunded", "public_guarantee");

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path example = Path.of("testdata", "example-bank");
        time(example); // builds the jar and fills the cache
        long small = report("the example bank", example, 0);
        long book = report("100,000 exposures", book(100_000), small);
        report("1,000,000 exposures", book(1_000_000), book);
        long holdings = report("10,000 holdings", holdings(10_000), small);
        report("100,000 holdings", holdings(100_000), holdings);
    }

    /** Prints the median time, and its ratio to an earlier one. */
    private static long report(String label, Path input, long baseline) throws IOException, InterruptedException {
        long[] times = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            times[run] = time(input);
        }
        Arrays.sort(times);
        long median = times[RUNS / 2];
        String ratio = baseline == 0 ? "" : BigDecimal.valueOf(median * 10 / baseline, 1) + " times the smaller one";
        System.out.printf(Locale.ROOT, "%-22s %6.1f s  %s%n", label, BigDecimal.valueOf(median, 9), ratio);
        return median;
    }

    private static long time(Path input) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        "./ownfunds",
                        "run",
                        input.toString(),
                        "--date",
                        DATE.toString(),
                        "--out",
                        WORK.resolve("out").toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().merge("JAVA_OPTS", "-Xmx1g", (given, heap) -> heap + " " + given);
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IllegalStateException("the run on " + input + " failed");
        }
        return System.nanoTime() - start;
    }

    /** An unsorted book: 5% non-performing, two obligors to three exposures, and protection for half of them. */
    private static Path book(int size) throws IOException {
        Path folder = Files.createDirectories(WORK.resolve("book-" + size));
        Random random = new Random(size);
        try (Writer exposures = Files.newBufferedWriter(folder.resolve("exposures.csv"));
                Writer protection = Files.newBufferedWriter(folder.resolve("protection.csv"))) {
            exposures.write(
                    "exposure_id,obligor_id,origination_date,gross_amount,npe_date,days_past_due,specific_adjustments\n");
            protection.write("exposure_id,kind,amount\n");
            for (int index = 0; index < size; index++) {
                int age = 200 + random.nextInt(3000);
                int cents = 100_000 + random.nextInt(50_000_000);
                int late = random.nextInt(20) == 0 ? 91 + random.nextInt(age - 100) : 0;
                exposures.write(String.join(
                                ",",
                                "E" + index,
                                "O" + random.nextInt(size * 2 / 3),
                                DATE.minusDays(age).toString(),
                                amount(cents),
                                late == 0 ? "" : DATE.minusDays(late - 91).toString(),
                                String.valueOf(late),
                                amount(random.nextInt(cents / (late == 0 ? 100 : 2))))
                        + "\n");
                if (random.nextBoolean()) {
                    protection.write("E" + index + "," + PROTECTION.get(random.nextInt(PROTECTION.size())) + ","
                            + amount(random.nextInt(cents)) + "\n");
                }
            }
        }
        return folder;
    }

    /** Holdings of every tier and relation, well above the thresholds. */
    private static Path holdings(int size) throws IOException {
        Path folder = Files.createDirectories(WORK.resolve("holdings-" + size));
        Files.writeString(folder.resolve("capital.csv"), "item,amount\nretained_earnings," + size * 10_000L + "\n");
        Random random = new Random(size);
        List<String> tiers = List.of("cet1", "at1", "t2");
        List<String> relations = List.of("own", "reciprocal", "significant", "non_significant", "non_significant");
        try (Writer holdings = Files.newBufferedWriter(folder.resolve("holdings.csv"))) {
            holdings.write("holding_id,issuer_id,tier,amount,relation\n");
            for (int index = 0; index < size; index++) {
                int issuer = random.nextInt(size / 4);
                holdings.write(String.join(
                                ",",
                                "H" + index,
                                "I" + issuer,
                                tiers.get(random.nextInt(3)),
                                amount(random.nextInt(1_000_000)),
                                relations.get(issuer % relations.size()))
                        + "\n");
            }
        }
        return folder;
    }

    private static String amount(int cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
