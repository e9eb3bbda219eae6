package eu.ownfunds.cases;

import eu.ownfunds.corep.CorepReturn;
import eu.ownfunds.corep.CorepReview;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.output.RunFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A folder of tables, with the files that a run must write for it in {@code expected/}. */
record WholeReturn(Path folder) implements GoldenCase {
    private static final String EXPECTED = "expected";

    static boolean isAt(Path folder) {
        return Files.isDirectory(folder.resolve(EXPECTED)) || Files.isRegularFile(folder.resolve("institution.csv"));
    }

    @Override
    public String title() {
        return folder + ": the whole return";
    }

    @Override
    public List<String> run(Bench bench) {
        List<String> differences = new ArrayList<>();
        try {
            List<String> names = namesIn(folder.resolve(EXPECTED));
            if (names.isEmpty()) {
                return List.of("it has nothing in expected/; write that with --update, and review it");
            }
            withResults(
                    bench,
                    actual -> names.forEach(name -> differences.addAll(
                            FileDifferences.between(folder.resolve(EXPECTED).resolve(name), actual.resolve(name)))));
        } catch (InputException e) {
            e.faults().forEach(fault -> differences.add("bad input: " + fault));
        } catch (RulesException e) {
            differences.addAll(e.problems());
        }
        return differences;
    }

    @Override
    public List<Path> update(Bench bench) {
        List<Path> rewritten = new ArrayList<>();
        withResults(bench, actual -> {
            for (String name : namesIn(actual)) {
                Path expected = folder.resolve(EXPECTED).resolve(name);
                if (!Files.exists(expected)
                        || !FileDifferences.between(expected, actual.resolve(name))
                                .isEmpty()) {
                    replace(expected, actual.resolve(name));
                    rewritten.add(expected);
                }
            }
            for (String name : namesIn(folder.resolve(EXPECTED))) {
                if (name.startsWith(CorepReturn.FOLDER + "/") && !Files.exists(actual.resolve(name))) {
                    rewritten.add(remove(folder.resolve(EXPECTED).resolve(name)));
                }
            }
        });
        return rewritten;
    }

    private static Path remove(Path stale) {
        try {
            Files.delete(stale);
            return stale;
        } catch (IOException e) {
            throw new UncheckedIOException(stale + " cannot be removed: " + e.getMessage(), e);
        }
    }

    private static void replace(Path expected, Path actual) {
        try {
            Files.createDirectories(expected.getParent());
            Path aside = expected.resolveSibling("." + expected.getFileName() + ".new");
            Files.move(
                    Files.copy(actual, aside, StandardCopyOption.REPLACE_EXISTING),
                    expected,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(expected + " cannot be written: " + e.getMessage(), e);
        }
    }

    /** The files that are compared: not the report, and of COREP only the tables. A copy of a whole result will do. */
    private static List<String> namesIn(Path results) {
        return Stream.concat(
                        listed(results).filter(name -> !name.equals(CorepReturn.FOLDER) && !name.equals("report.html")),
                        listed(results.resolve(CorepReturn.FOLDER))
                                .filter(name -> name.startsWith("C_") && name.endsWith(".csv"))
                                .map(name -> CorepReturn.FOLDER + "/" + name))
                .toList();
    }

    private static Stream<String> listed(Path folder) {
        String[] names = folder.toFile().list();
        return names == null
                ? Stream.of()
                : Arrays.stream(names).filter(name -> !name.startsWith(".")).sorted();
    }

    private void withResults(Bench bench, Consumer<Path> use) {
        Dataset input = InputFiles.read(folder);
        LocalDate date = Optional.ofNullable(input.institution().reportingDate())
                .orElseThrow(() -> InputException.of(
                        FaultCode.BAD_CASE, folder.toString(), "a whole return needs institution.reporting_date"));
        try {
            Path actual = Files.createTempDirectory("ownfunds-");
            try {
                Files.createDirectory(actual.resolve(CorepReturn.FOLDER));
                CorepReview corep = new CorepReview();
                RunFiles.write(actual, files -> bench.run(date, files).assess(input, corep));
                corep.filled().writeTables(actual);
                use.accept(actual);
            } finally {
                for (String name : namesIn(actual)) {
                    Files.deleteIfExists(actual.resolve(name));
                }
                Files.deleteIfExists(actual.resolve(CorepReturn.FOLDER));
                Files.delete(actual);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the temporary folder cannot be used: " + e.getMessage(), e);
        }
    }
}
