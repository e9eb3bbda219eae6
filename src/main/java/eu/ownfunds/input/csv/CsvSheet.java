package eu.ownfunds.input.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.CutShort;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.sheet.DelimitedSheet;
import eu.ownfunds.input.sheet.HeaderSearch;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.source.TextFiles;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file of delimited text as a {@link Sheet}. Making one reads nothing. */
public final class CsvSheet implements DelimitedSheet {
    /** The endings, in small letters, of the files that this class reads. */
    public static final Set<String> EXTENSIONS = Set.of("csv", "tsv", "txt");

    private final Path file;
    private final boolean alone;
    private final Formats formats;
    private final Set<String> columnNames;
    private final int chunkBytes;
    private @Nullable CsvDialect dialect;

    private CsvSheet(Path file, boolean alone, Formats formats, Set<String> columnNames, int chunkBytes) {
        this.file = file;
        this.alone = alone;
        this.formats = formats;
        this.columnNames = columnNames;
        this.chunkBytes = chunkBytes;
    }

    /** A file in a folder, which holds the table of its name. */
    public static CsvSheet inFolder(Path file, Mapping mapping) {
        return new CsvSheet(file, false, mapping.formats(), Set.of(), FastLane.CHUNK_BYTES);
    }

    /** A file that is the whole input, and so holds the exposures. */
    public static CsvSheet alone(Path file, Mapping mapping) {
        return new CsvSheet(file, true, mapping.formats(), Set.of(), FastLane.CHUNK_BYTES);
    }

    @Override
    public CsvSheet holding(TableSchema table, TableMapping mapping) {
        return new CsvSheet(file, alone, mapping.formats(), HeaderSearch.namesOf(table, mapping), chunkBytes);
    }

    /** The {@link FastLane} takes so many bytes at a time, and only of a file that is longer. */
    CsvSheet inChunksOf(int bytes) {
        return new CsvSheet(file, alone, formats, columnNames, bytes);
    }

    @Override
    public boolean readAtOnce(TableSchema table, Intake intake) {
        return FastLane.takes(file, table, intake, chunkBytes);
    }

    @Override
    public Optional<CutShort> cutShort(TableSchema table, TableMapping mapping, Row lastRow) {
        return FileEnd.cutShort(this, table, mapping, lastRow);
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public boolean isAlone() {
        return alone;
    }

    @Override
    public String name() {
        return alone ? Tables.EXPOSURES : String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    @Override
    public Origin origin() {
        return new Origin(file.toString(), 0, 0);
    }

    @Override
    public void addBytesTo(MessageDigest digest) {
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Sheet.refusal(origin(), "", TextFiles.cannotRead(e));
        }
    }

    @Override
    public Optional<String> warning() {
        TextEncoding encoding = dialect().encoding();
        return encoding.guessed()
                ? Optional.of(file + " is not UTF-8, and was read as "
                        + encoding.charset().name() + "; if its letters come out wrong, "
                        + Formats.advice("encoding: NAME"))
                : Optional.empty();
    }

    @Override
    public boolean hasCommas() {
        return dialect().separator() == ',';
    }

    CsvDialect dialect() {
        try {
            if (dialect == null) {
                dialect = CsvDialect.of(file, formats, columnNames);
            }
            return dialect;
        } catch (IOException e) {
            throw Sheet.refusal(origin(), "", TextFiles.cannotRead(e));
        }
    }

    @Override
    public void scan(Consumer<Line> reader) {
        CsvDialect found = dialect();
        Lines lines = new Lines(file.toString(), found.encoding());
        try (CsvReader<Line> csv = CsvReader.builder()
                .fieldSeparator(found.separator())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(found.spacesAroundQuotes())
                .maxBufferSize(Limits.ROW_LENGTH)
                .build(lines, TextFiles.open(file, found.encoding().charset()))) {
            for (Line line : csv) {
                if (line.origin().row() > 1 || !found.announced()) {
                    reader.accept(line);
                }
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : lines.malformed(e);
        } catch (IOException | UncheckedIOException e) {
            throw Sheet.refusal(origin(), "", TextFiles.cannotRead(e));
        }
    }

    /** Builds each line, and stops at a limit before the line takes up memory. */
    private static final class Lines extends AbstractBaseCsvCallbackHandler<Line> {
        private final String source;
        private final TextEncoding encoding;
        private List<Cell> cells = new ArrayList<>();
        private int characters;

        Lines(String source, TextEncoding encoding) {
            this.source = source;
            this.encoding = encoding;
        }

        @Override
        protected void handleBegin(long startingLineNumber) {
            cells = new ArrayList<>(Math.max(1, cells.size()));
            characters = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            characters += length;
            if (index >= Limits.COLUMNS) {
                throw refusal(Limits.tooManyColumns());
            } else if (length > Limits.CELL_LENGTH) {
                throw refusal(Limits.tooLong());
            } else if (characters > Limits.ROW_LENGTH) {
                throw refusal("the row has more than " + Limits.ROW_LENGTH + " characters, which is the limit");
            }
            String text = length == 0 ? "" : new String(buffer, offset, length);
            if (TextFiles.isUndecodable(text) && TextFiles.isUndecodable(Texts.clean(text))) {
                throw refusal("the text is not " + encoding.charset().name() + " throughout; save the file as UTF-8, or"
                        + " name its encoding: " + Formats.advice("encoding: NAME"));
            }
            cells.add(length == 0 ? Cell.EMPTY : Cell.of(unwrapped(text)));
        }

        /** Exports write ="007" so that a spreadsheet keeps the zeros. */
        private static String unwrapped(String text) {
            boolean wrapped = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
            return wrapped ? text.substring(2, text.length() - 1) : text;
        }

        @Override
        protected Line buildRecord() {
            return new Line(origin(), getRecordType() == RecordType.EMPTY ? List.of() : cells);
        }

        private Origin origin() {
            return new Origin(source, (int) getStartingLineNumber(), 0);
        }

        InputException malformed(CsvParseException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            return refusal(
                    String.valueOf(cause.getMessage()).contains("buffer size")
                            ? Limits.tooLong() + "; look for an unclosed quote"
                            : "this is not CSV from here on; look for a stray or unclosed quote");
        }

        private InputException refusal(String cause) {
            return Sheet.refusal(origin(), "", cause);
        }
    }
}
