package eu.ownfunds.input;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads an input from disk: a folder of CSV files, one CSV file, or a JSON or YAML document. */
public final class InputFiles {
    private InputFiles() {}

    public static Dataset read(Path input) {
        Intake intake = new Intake(input.toString());
        try {
            if (Files.isDirectory(input)) {
                readFolder(input, intake);
            } else if (!Files.exists(input)) {
                throw InputException.of(input.toString(), "there is no such file or folder");
            } else {
                readFile(input, intake);
            }
        } catch (IOException | UncheckedIOException e) {
            throw InputException.of(input.toString(), cannotRead(e));
        }
        return intake.finish();
    }

    private static void readFolder(Path folder, Intake intake) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.filter(
                            file -> !Files.isDirectory(file) && !name(file).matches("(\\.|~\\$).*"))
                    .sorted(Comparator.comparing(InputFiles::name))
                    .toList();
        }
        for (Path file : files) {
            Origin origin = new Origin(file.toString(), 0, 0);
            String table = name(file).replaceFirst("\\.[^.]*$", "");
            if (extension(file).equals("csv")) {
                intake.open(table, origin).ifPresent(known -> CsvTable.read(file, known, intake));
            } else if (files.stream().noneMatch(other -> name(other).equalsIgnoreCase(table + ".csv"))
                    && Tables.named(table.replaceFirst("(?i)\\.csv$", "")).isPresent()) {
                intake.faults().add(origin, "a table in a folder must be a CSV file whose name ends in .csv");
            }
        }
    }

    private static void readFile(Path file, Intake intake) throws IOException {
        switch (extension(file)) {
            case "csv" ->
                intake.open(Tables.EXPOSURES, new Origin(file.toString(), 0, 0))
                        .ifPresent(table -> CsvTable.read(file, table, intake));
            case "json", "yaml", "yml" ->
                DocumentTables.read(Documents.read(file, intake.digest()), file.toString(), intake);
            default ->
                throw InputException.of(
                        file.toString(), "expected a folder, or a file that ends in .csv, .json or .yaml");
        }
    }

    static String cannotRead(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof AccessDeniedException) {
            return "cannot be read: permission denied";
        }
        return "cannot be read: "
                + (cause instanceof NoSuchFileException
                        ? "there is no such file"
                        : Objects.requireNonNull(cause).getMessage());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    static String extension(Path file) {
        return name(file).substring(name(file).lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
