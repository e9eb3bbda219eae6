package eu.ownfunds.input.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import eu.ownfunds.dataset.Suspects;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.CutShort;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.sheet.HeaderSearch;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.input.values.WrittenDay;
import eu.ownfunds.schema.TableSchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks at the end of a text file, whichever reader took it, for signs that it was cut. */
final class FileEnd {
    private static final int TAIL_BYTES = 1 << 16;
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9][0-9 .,']*?)(?:[.,]([0-9]{0,2}|[0-9]{4,}))?");

    /** How many cells above show what a column is like: at all, fairly well, and beyond doubt. */
    private static final int FEW = 2;

    private static final int SEVERAL = 5;
    private static final int MANY = 20;

    private FileEnd() {}

    static Optional<CutShort> cutShort(CsvSheet csv, TableSchema table, TableMapping mapping, Row lastRow) {
        try {
            return inTail(csv, table, mapping, lastRow);
        } catch (IOException | CsvParseException | InputException unsure) {
            return Optional.empty(); // the file has been read whole, but its tail alone cannot be
        }
    }

    private static Optional<CutShort> inTail(CsvSheet csv, TableSchema table, TableMapping mapping, Row lastRow)
            throws IOException {
        // Skipping in fours keeps the letters of UTF-16 and UTF-32 whole.
        long skipped = Math.max(0, Files.size(csv.file()) - TAIL_BYTES) & -Integer.BYTES;
        byte[] tail;
        try (InputStream in = Files.newInputStream(csv.file())) {
            in.skipNBytes(skipped);
            tail = in.readNBytes(TAIL_BYTES + Integer.BYTES);
        }
        Line header = endsWell(tail) ? null : HeaderSearch.find(csv, table, mapping);
        if (header == null) {
            return Optional.empty();
        }
        String text = new String(tail, csv.dialect().encoding().charset());
        List<List<String>> lines = text.lines()
                .skip(skipped > 0 ? 1 : header.origin().row())
                .map(line -> cellsOf(line, csv.dialect().separator()))
                .filter(cells -> cells.size() == header.cells().size())
                .toList();
        int place = header.cells().size() - 1;
        List<String> cells =
                lines.stream().map(line -> Texts.clean(line.get(place))).toList();
        int last = cells.size() - 1;
        if (last < 1 || !text.endsWith(lines.get(last).get(place)) || !isCut(cells.get(last), cells.subList(0, last))) {
            return Optional.empty();
        }
        return Optional.of(new CutShort(
                table.name(),
                lastRow.origin().row(),
                lastRow.subject(),
                Texts.clean(header.cells().get(place).text()),
                cells.get(last),
                cells.get(last - 1),
                Suspects.amountIn(table).apply(lastRow)));
    }

    /** A line end, a closing quote, or the mark with which DOS ended a file. */
    private static boolean endsWell(byte[] tail) {
        int last = tail.length - 1;
        while (last > 0 && tail[last] == 0) {
            last--;
        }
        return last < 0 || "\n\r\"\032".indexOf(tail[last]) >= 0;
    }

    private static List<String> cellsOf(String line, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(line)
                .stream()
                .findFirst()
                .map(CsvRecord::getFields)
                .orElse(List.of());
    }

    /** Whether a cell is unlike all those above it, in a way that losing its end would explain. */
    static boolean isCut(String cell, List<String> above) {
        List<String> filled = above.stream().filter(text -> !text.isEmpty()).toList();
        if (cell.isEmpty() || filled.isEmpty()) {
            return filled.size() == above.size() && above.size() >= FEW;
        }
        List<Matcher> numbers =
                filled.stream().map(NUMBER::matcher).filter(Matcher::matches).toList();
        Matcher number = NUMBER.matcher(cell);
        if (number.matches() && numbers.size() == filled.size()) {
            return filled.size() >= FEW ? isCut(number, numbers) : isCutBelowOne(number, numbers.get(0));
        } else if (above.size() < FEW && WrittenDay.of(above.get(0), false) == null) {
            return false;
        }
        return filled.stream().allMatch(text -> text.length() > cell.length())
                && filled.stream().anyMatch(text -> shapeOf(text).startsWith(shapeOf(cell)));
    }

    /** One number shows a column's decimals only by writing a zero that it could have left off. */
    private static boolean isCutBelowOne(Matcher number, Matcher above) {
        return "".equals(number.group(2))
                || (!number.group().equals("0")
                        && decimals(number) < decimals(above)
                        && above.group().endsWith("0"));
    }

    private static boolean isCut(Matcher number, List<Matcher> above) {
        IntSummaryStatistics decimals =
                above.stream().mapToInt(FileEnd::decimals).summaryStatistics();
        if ("".equals(number.group(2))) {
            return true;
        } else if (number.group().equals("0")) {
            return false;
        } else if (decimals.getMin() == decimals.getMax() && decimals(number) < decimals.getMin()) {
            return true;
        }
        IntSummaryStatistics widths =
                above.stream().mapToInt(FileEnd::wholeDigits).summaryStatistics();
        boolean even = widths.getMin() == widths.getMax();
        int missing = decimals(number) > 0 ? 0 : widths.getMin() - wholeDigits(number);
        return missing > 1 ? even || above.size() >= SEVERAL : missing == 1 && even && above.size() >= MANY;
    }

    private static int wholeDigits(Matcher number) {
        return number.group(1).replaceAll("[^0-9]", "").length();
    }

    private static int decimals(Matcher number) {
        return number.group(2) == null ? 0 : number.group(2).length();
    }

    private static String shapeOf(String text) {
        return text.replaceAll("[0-9]", "9");
    }
}
