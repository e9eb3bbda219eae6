package eu.ownfunds.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Times the workbench from a save to its answer, for a one-file edit on the example bank, on copies of the rules and
 * cases. The script {@code benchmark} starts it.
 */
public final class SaveBenchmark {
    private static final int EDITS = 7;
    private static final String FILE = "rules/crr/art-047c.drl";
    private static final List<String> STAGES = List.of("checking", "assessing", "own_cases", "other_cases", "done");
    private static final List<String> REACHED = List.of("check", "money", "own cases", "all cases");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI address;

    private SaveBenchmark(URI address) {
        this.address = address;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory(Files.createDirectories(Path.of("target", "benchmark")), "save-");
        Process server = new ProcessBuilder(
                        "./ownfunds",
                        "serve",
                        "testdata/example-bank",
                        "--rules",
                        copy("rules", work),
                        "--cases",
                        copy("testdata", work))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String address = server.inputReader(StandardCharsets.UTF_8).readLine();
            new SaveBenchmark(URI.create(Objects.requireNonNull(address, "the workbench did not start"))).run();
        } finally {
            server.destroy();
        }
    }

    private static String copy(String folder, Path work) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            for (Path path : paths.toList()) {
                Files.copy(path, work.resolve(path));
            }
        }
        return work.resolve(folder).toString();
    }

    private void run() throws IOException, InterruptedException {
        awaitAnswer(System.nanoTime());
        List<long[]> times = new ArrayList<>();
        for (int edit = 0; edit < EDITS; edit++) {
            String file = send(request("file?file=" + FILE));
            // The comment keeps the edit out of the cache, however often this has run.
            String text = between(file, "\"text\":\"", "\",\"version\"")
                            .replaceFirst(
                                    "Rate\\.of\\(\\\\\"" + (35 + edit) + "%", "Rate.of(\\\\\"" + (36 + edit) + "%")
                    + "// " + UUID.randomUUID() + "\\n";
            String save = "{\"file\":\"" + FILE + "\",\"text\":\"" + text + "\",\"version\":\""
                    + between(file, "\"version\":\"", "\"") + "\"}";
            long start = System.nanoTime();
            send(request("file").POST(HttpRequest.BodyPublishers.ofString(save)));
            times.add(awaitAnswer(start));
            String answer = send(request("trial"));
            if (!answer.contains("\"problems\":[]")
                    || answer.contains("\"failed\":0,")
                    || !answer.contains("\"change\":\"+")) {
                throw new IllegalStateException("the edit should move money and break cases: " + answer);
            }
        }
        System.out.printf(Locale.ROOT, "%-10s %8s %8s %8s%n", "seconds to", "first", "median", "slowest");
        for (int stage = 0; stage < REACHED.size(); stage++) {
            int column = stage;
            long[] sorted =
                    times.stream().mapToLong(each -> each[column]).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-10s %8.1f %8.1f %8.1f%n",
                    REACHED.get(stage),
                    BigDecimal.valueOf(times.get(0)[stage], 9),
                    BigDecimal.valueOf(sorted[EDITS / 2], 9),
                    BigDecimal.valueOf(sorted[EDITS - 1], 9));
        }
    }

    /** The nanoseconds until the end of each stage. */
    private long[] awaitAnswer(long start) throws IOException, InterruptedException {
        long[] times = new long[REACHED.size()];
        int ended = 0;
        while (ended < times.length) {
            Thread.sleep(100);
            int stage = STAGES.indexOf(between(send(request("trial")), "\"stage\":\"", "\""));
            while (ended < stage) {
                times[ended++] = System.nanoTime() - start;
            }
        }
        return times;
    }

    private static String between(String text, String before, String after) {
        int start = text.indexOf(before) + before.length();
        return text.substring(start, text.indexOf(after, start));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve("/api/" + path))
                .header("Authorization", address.getQuery().replace("token=", "Bearer "));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.body());
        }
        return response.body();
    }
}
