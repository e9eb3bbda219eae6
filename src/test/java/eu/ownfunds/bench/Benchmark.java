package eu.ownfunds.bench;

import eu.ownfunds.OwnFunds;
import eu.ownfunds.engine.SessionPerExposure;
import eu.ownfunds.results.RuleSource;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times whole processes, CSV to CSV, and prints their ratios. The script {@code benchmark} starts it. */
public final class Benchmark {
    private static final int ROUNDS = 3;
    private static final Path WORK = Path.of("target", "benchmark");
    private static final Books BOOKS = new Books(WORK);
    private static final String SMALL_HEAP = "-Xmx1g";

    /** One process, and the folder that it writes. */
    private record Job(String label, ProcessBuilder process, Path out) {}

    private Benchmark() {}

    /** Runs the parts named, or all of them. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> parts = List.of(arguments);
        if (parts.isEmpty() || parts.contains("start")) {
            compare(ROUNDS * 3, ours("the example bank", Path.of("testdata", "example-bank"), ""));
        }
        if (parts.isEmpty() || parts.contains("sql")) {
            Path book = BOOKS.ordinary(3_000_000);
            race(ROUNDS + 2, peer("DuckDB, 3,000,000", SqlPeer.class, book), ours("ownfunds, 3,000,000", book, ""));
        }
        for (String part : parts) {
            if (part.equals("release") || part.equals("checks")) {
                Path book = BOOKS.ordinary(3_000_000);
                race(
                        ROUNDS * 3,
                        part.equals("checks") ? withoutChecks(book) : released(book),
                        ours("ownfunds, 3,000,000", book, ""));
            }
        }
        if (parts.isEmpty() || parts.contains("drools")) {
            Path book = BOOKS.ordinary(1_000_000);
            race(
                    1,
                    ours("ownfunds, 1,000,000", book, ""),
                    peer("a session per exposure, 1,000,000", SessionPerExposure.class, book));
        }
        if (parts.isEmpty() || parts.contains("scale")) {
            tenfold("exposures", BOOKS::ordinary, 1_000_000, SMALL_HEAP);
            tenfold("non-performing", BOOKS::allNonPerforming, 100_000, SMALL_HEAP);
            tenfold("of one obligor", BOOKS::oneObligor, 10_000, "-Xmx4g");
            tenfold("holdings", BOOKS::holdings, 10_000, SMALL_HEAP);
        }
    }

    private interface Generator {
        Path write(int size) throws IOException;
    }

    private static void tenfold(String label, Generator input, int size, String heap)
            throws IOException, InterruptedException {
        compare(
                ROUNDS,
                ours(String.format(Locale.ROOT, "%,d %s", size, label), input.write(size), heap),
                ours(String.format(Locale.ROOT, "%,d %s", 10 * size, label), input.write(10 * size), heap));
    }

    private static void race(int rounds, Job one, Job other) throws IOException, InterruptedException {
        compare(rounds, one, other);
        Totals totals = Totals.of(one.out());
        Totals others = Totals.of(other.out());
        if (!totals.equals(others)) {
            throw new IllegalStateException(
                    one.label() + " has " + totals + ", but " + other.label() + " has " + others);
        }
        System.out.println("    both give " + totals);
    }

    /** Runs the jobs by turns, so that a slow spell of the machine falls on all, and prints each median. */
    private static void compare(int rounds, Job... jobs) throws IOException, InterruptedException {
        long[][] times = new long[jobs.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int job = 0; job < jobs.length; job++) {
                times[job][round] = time(jobs[job]);
            }
        }
        Arrays.stream(times).forEach(Arrays::sort);
        for (int job = 0; job < jobs.length; job++) {
            long median = times[job][rounds / 2];
            System.out.printf(
                    Locale.ROOT,
                    "%-36s %7.2f s  %s%n",
                    jobs[job].label(),
                    BigDecimal.valueOf(median, 9),
                    job == 0
                            ? ""
                            : BigDecimal.valueOf(median * 100 / times[0][rounds / 2], 2) + " times the line above");
        }
    }

    private static Job ours(String label, Path input, String javaOptions) {
        return run(Path.of("./ownfunds"), label, input, javaOptions);
    }

    private static Job released(Path book) {
        return run(WORK.resolve("release/ownfunds"), "the release, 3,000,000", book, "");
    }

    private static Job withoutChecks(Path book) throws IOException {
        Path policy = Files.createDirectories(WORK.resolve("no-checks"));
        Files.write(
                policy.resolve("switched-off.txt"),
                OwnFunds.create().rules().stream()
                        .filter(rule -> rule.file().startsWith("checks/"))
                        .map(RuleSource::name)
                        .toList());
        Job job = ours("without checks, 3,000,000", book, "");
        job.process().command().addAll(List.of("--policy", policy.toString()));
        return job;
    }

    private static Job run(Path launcher, String label, Path input, String javaOptions) {
        Path out = WORK.resolve("out-" + label.replaceAll("\\W+", "-"));
        ProcessBuilder process = new ProcessBuilder(
                launcher.toString(), "run", input.toString(), "--date", Books.DATE.toString(), "--out", out.toString());
        process.environment().put("JAVA_OPTS", javaOptions);
        return new Job(label, process, out);
    }

    private static Job peer(String label, Class<?> main, Path input) {
        Path out = WORK.resolve("out-" + main.getSimpleName());
        return new Job(
                label,
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName(),
                        input.toString(),
                        Books.DATE.toString(),
                        out.toString()),
                out);
    }

    private static long time(Job job) throws IOException, InterruptedException {
        Path errors = Files.createDirectories(WORK).resolve("errors.txt");
        job.process().redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(errors.toFile());
        long start = System.nanoTime();
        if (job.process().start().waitFor() != 0) {
            throw new IllegalStateException(job.label() + " failed: " + Files.readString(errors));
        }
        return System.nanoTime() - start;
    }
}
