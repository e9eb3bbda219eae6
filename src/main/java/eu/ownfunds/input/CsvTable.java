package eu.ownfunds.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import eu.ownfunds.facts.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Reads one CSV file as one table. */
final class CsvTable {
    private CsvTable() {}

    static void read(Path file, TableSchema table, Intake intake) {
        String source = file.toString();
        int row = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(false)
                .ofCsvRecord(TextFiles.open(file, intake.digest()))) {
            Header header = null;
            for (CsvRecord line : csv) {
                row = (int) line.getStartingLineNumber();
                List<String> cells = line.getFields();
                Origin origin = new Origin(source, row, 0);
                if (cells.stream().anyMatch(TextFiles::isUndecodable)) {
                    giveUp(origin, TextFiles.NOT_UTF8, table, intake);
                    return;
                } else if (header != null) {
                    header.read(cells, origin);
                } else if (!cells.stream().allMatch(String::isBlank)) {
                    header = new Header(table, cells, origin, intake);
                }
            }
            if (header == null) {
                giveUp(new Origin(source, 0, 0), "the file is empty; expected a header row", table, intake);
            }
        } catch (CsvParseException e) {
            giveUp(
                    new Origin(source, row + 1, 0),
                    "this is not CSV from here on; look for a stray or unclosed quote",
                    table,
                    intake);
        } catch (IOException | UncheckedIOException e) {
            giveUp(new Origin(source, 0, 0), InputFiles.cannotRead(e), table, intake);
        }
    }

    private static void giveUp(Origin origin, String cause, TableSchema table, Intake intake) {
        intake.faults().add(origin, cause);
        intake.unreadable(table);
    }
}
