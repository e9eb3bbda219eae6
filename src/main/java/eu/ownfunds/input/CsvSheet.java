package eu.ownfunds.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A file of delimited text as a {@link Sheet}. Making one reads nothing. */
final class CsvSheet implements Sheet {
    /** The endings, in small letters, of the files that this class reads. */
    static final Set<String> EXTENSIONS = Set.of("csv", "tsv", "txt");

    private final Path file;
    private final String name;

    private CsvSheet(Path file, String name) {
        this.file = file;
        this.name = name;
    }

    /** A file in a folder, which holds the table of its name. */
    static CsvSheet inFolder(Path file, Mapping mapping) {
        return new CsvSheet(file, String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    /** A file that is the whole input, and so holds the exposures. */
    static CsvSheet alone(Path file, Mapping mapping) {
        return new CsvSheet(file, Tables.EXPOSURES);
    }

    Path file() {
        return file;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Origin origin() {
        return new Origin(file.toString(), 0, 0);
    }

    @Override
    public void scan(Consumer<Line> reader) {
        String source = file.toString();
        int row = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .ofCsvRecord(TextFiles.open(file, Sha256.start()))) {
            for (CsvRecord line : csv) {
                row = (int) line.getStartingLineNumber();
                if (line.getFields().stream().anyMatch(TextFiles::isUndecodable)) {
                    throw fault(row, TextFiles.NOT_UTF8);
                }
                reader.accept(new Line(
                        new Origin(source, row, 0),
                        line.getFields().stream().map(Cell::of).toList()));
            }
        } catch (CsvParseException e) {
            throw fault(row + 1, "this is not CSV from here on; look for a stray or unclosed quote");
        } catch (IOException | UncheckedIOException e) {
            throw fault(0, InputFiles.cannotRead(e));
        }
    }

    private InputException fault(int row, String cause) {
        return new InputException(List.of(new InputFault(new Origin(file.toString(), row, 0), "", "", cause)), 1);
    }
}
