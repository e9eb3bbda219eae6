package eu.ownfunds.input;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.support.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads an input from disk: a folder, one CSV file, a workbook, or a JSON or YAML document. */
public final class InputFiles {
    private final Mapping mapping;
    private final NodeSpool spool;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<InputFault> faults = new ArrayList<>();

    private InputFiles(Mapping mapping, NodeSpool spool) {
        this.mapping = mapping;
        this.spool = spool;
    }

    public static Dataset read(Path input) {
        return read(input, Mapping.NONE);
    }

    /** Throws {@link InputException} with every fault found. */
    public static Dataset read(Path input, Mapping mapping) {
        if (!Files.exists(input)) {
            throw InputException.of(input.toString(), "there is no such file or folder");
        }
        try (NodeSpool spool = new NodeSpool()) {
            InputFiles found = new InputFiles(mapping, spool);
            if (Files.isDirectory(input)) {
                found.addFolder(input);
            } else {
                found.addFile(input);
            }
            return Reading.read(input.toString(), found.sheets, mapping, found.warnings, found.faults);
        } catch (IOException | UncheckedIOException e) {
            throw InputException.of(input.toString(), cannotRead(e));
        }
    }

    private void addFolder(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.filter(
                            file -> !Files.isDirectory(file) && !name(file).matches("(?s)(\\.|~\\$).*"))
                    .sorted(Comparator.comparing(InputFiles::name))
                    .toList();
        }
        for (Path file : files) {
            String stem = name(file).replaceFirst("\\.[^.]*$", "");
            boolean table = Tables.named(stem.replaceFirst("(?i)\\.csv$", "")).isPresent();
            if (extension(file).equals("csv")) {
                sheets.add(CsvSheet.inFolder(file, mapping));
            } else if (files.stream().anyMatch(other -> isExportOf(other, stem, file))) {
                continue;
            } else if (holdsTable(file, stem, table)) {
                sheets.add(CsvSheet.inFolder(file, mapping));
            } else if (table) {
                faults.add(new InputFault(
                        new Origin(file.toString(), 0, 0),
                        "",
                        "",
                        "a table in a folder must be a CSV file whose name ends in .csv"));
            }
        }
    }

    /** A workbook or a note may stand beside the CSV file of the same name; two files of one table may not. */
    private static boolean isExportOf(Path other, String stem, Path file) {
        return name(other).equalsIgnoreCase(stem + ".csv") && !extension(file).equals("tsv");
    }

    /** A text file is a note, unless its name or a mapping can make it a table. */
    private boolean holdsTable(Path file, String stem, boolean table) {
        if (!CsvSheet.EXTENSIONS.contains(extension(file))
                || (table && Tables.named(stem).isEmpty())) {
            return false;
        }
        return !extension(file).equals("txt")
                || !mapping.sha256().isEmpty()
                || Names.nearest(stem, Tables.names()).isPresent();
    }

    private void addFile(Path file) {
        switch (extension(file)) {
            case "csv", "tsv", "txt" -> sheets.add(CsvSheet.alone(file, mapping));
            case "xlsx", "xlsm" -> sheets.addAll(Workbooks.sheets(file));
            case "json", "yaml", "yml" ->
                sheets.addAll(DocumentTables.of(file, spool).sheets());
            case "xls", "xlsb", "ods", "numbers" ->
                throw InputException.of(file.toString(), "this kind of workbook is not read; save it as .xlsx");
            default ->
                throw InputException.of(
                        file.toString(), "expected a folder, or a file that ends in .csv, .xlsx, .json or .yaml");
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
