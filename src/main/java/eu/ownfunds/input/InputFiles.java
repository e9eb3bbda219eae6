package eu.ownfunds.input;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.input.csv.CsvSheet;
import eu.ownfunds.input.document.NodeSpool;
import eu.ownfunds.input.fire.Fire;
import eu.ownfunds.input.fire.FireBatch;
import eu.ownfunds.input.fire.OrdinaryTables;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.sheet.Reading;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.source.TextFiles;
import eu.ownfunds.input.xlsx.Workbooks;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads an input from disk: a folder, one CSV file, a workbook, a JSON or YAML document, or FIRE records. */
public final class InputFiles {
    private static final Set<String> FIRE_SETTINGS = Set.of("institution", "rates", "issuers");

    private final Mapping mapping;
    private final NodeSpool spool;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<FireBatch> fire = new ArrayList<>();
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
            if (!found.fire.isEmpty()) {
                found.translateFire(input.toString());
            }
            return Reading.read(input.toString(), found.sheets, mapping, found.warnings, found.faults);
        } catch (IOException | UncheckedIOException e) {
            throw InputException.of(input.toString(), TextFiles.cannotRead(e));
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
        List<Path> passedOver = new ArrayList<>();
        for (Path file : files) {
            String stem = name(file).replaceFirst("\\.[^.]*$", "");
            boolean table = Tables.named(stem.replaceFirst("(?i)\\.csv$", "")).isPresent();
            if (TextFiles.extension(file).equals("json") && addFire(DocumentTables.of(file, spool), false)) {
                continue;
            }
            boolean csv = TextFiles.extension(file).equals("csv");
            if (!csv && files.stream().anyMatch(other -> isExportOf(other, stem, file))) {
                continue;
            }
            if (csv || holdsTable(file, stem, table)) {
                sheets.add(CsvSheet.inFolder(file, mapping));
            } else if (table) {
                faults.add(new InputFault(
                        new Origin(file.toString(), 0, 0),
                        "",
                        "",
                        "a table in a folder must be a CSV file whose name ends in .csv"));
            } else if (TextFiles.extension(file).matches("json|jsonl|ndjson")) {
                passedOver.add(file);
            }
        }
        if (!fire.isEmpty()) {
            passedOver.forEach(file -> warnings.add(file + " is no FIRE document, and was not read"));
        }
    }

    /** A workbook or a note may stand beside the CSV file of the same name; two files of one table may not. */
    private static boolean isExportOf(Path other, String stem, Path file) {
        return name(other).equalsIgnoreCase(stem + ".csv")
                && !TextFiles.extension(file).equals("tsv");
    }

    /** A text file is a note, unless its name or a mapping can make it a table. */
    private boolean holdsTable(Path file, String stem, boolean table) {
        if (!CsvSheet.EXTENSIONS.contains(TextFiles.extension(file))
                || (table && Tables.named(stem).isEmpty())) {
            return false;
        }
        return !TextFiles.extension(file).equals("txt")
                || !mapping.tables().isEmpty()
                || Names.nearest(stem, Tables.names()).isPresent();
    }

    private void addFile(Path file) {
        switch (TextFiles.extension(file)) {
            case "csv", "tsv", "txt" -> sheets.add(CsvSheet.alone(file, mapping));
            case "xlsx", "xlsm" -> sheets.addAll(Workbooks.sheets(file));
            case "json", "yaml", "yml" -> {
                DocumentTables document = DocumentTables.of(file, spool);
                if (!addFire(document, true)) {
                    sheets.addAll(document.sheets());
                }
            }
            case "xls", "xlsb", "ods", "numbers" ->
                throw InputException.of(file.toString(), "this kind of workbook is not read; save it as .xlsx");
            default ->
                throw InputException.of(
                        file.toString(), "expected a folder, or a file that ends in .csv, .xlsx, .json or .yaml");
        }
    }

    /** Whether the document is FIRE, in which case its records and any tables beside them are taken. */
    private boolean addFire(DocumentTables document, boolean alone) {
        List<FireBatch> batches = document.fire(mapping);
        if (!batches.isEmpty()) {
            fire.addAll(batches);
            sheets.addAll(document.sheetsBesideFire());
            warnings.addAll(document.signsOfMore(alone));
        }
        return !batches.isEmpty();
    }

    /** The ordinary tables settle the date, the currency and its rates, so those few are read first. */
    private void translateFire(String source) {
        Map<String, TableMapping> mapped = new TreeMap<>(mapping.tables());
        mapped.keySet().retainAll(FIRE_SETTINGS);
        List<Sheet> settings = sheets.stream()
                .filter(sheet -> Tables.named(sheet.name())
                        .map(table -> FIRE_SETTINGS.contains(table.name()))
                        .orElse(!mapped.isEmpty()))
                .toList();
        List<Row> rows = settings.isEmpty() && mapped.isEmpty()
                ? List.of()
                : Reading.read(source, settings, new Mapping(mapping.formats(), mapped, ""), List.of())
                        .rows();
        Set<String> given = new HashSet<>(mapping.tables().keySet());
        sheets.forEach(sheet -> Tables.named(sheet.name()).ifPresent(table -> given.add(table.name())));
        Fire translated = Fire.translate(source, fire, OrdinaryTables.of(rows, given));
        sheets.addAll(translated.sheets());
        warnings.addAll(translated.warnings());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
