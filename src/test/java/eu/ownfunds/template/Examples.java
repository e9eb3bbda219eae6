package eu.ownfunds.template;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import eu.ownfunds.schema.TableSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The example returns, as text. */
public final class Examples {
    private Examples() {}

    public static List<Path> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("testdata"))) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("expected")))
                    .filter(folder -> !Files.exists(folder.resolve("book.json"))) // FIRE data has no tables to copy
                    .sorted()
                    .toList();
        }
    }

    /** The rows of one table; none where the example lacks it. */
    static List<Map<String, String>> rows(Path example, TableSchema table) throws IOException {
        Path file = example.resolve(table.name() + ".csv");
        if (!Files.exists(file)) {
            return List.of();
        }
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }
}
