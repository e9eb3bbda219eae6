package eu.ownfunds.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/** The form that every CSV file of a result has. */
public final class CsvText {
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");

    /** With their full-width forms. */
    private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    private CsvText() {}

    /** A writer of a new file. */
    public static CsvWriter create(Path file) throws IOException {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file, StandardOpenOption.CREATE_NEW);
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String asText(String cell) {
        int start = 0;
        while (start < cell.length() && isPassedOver(cell.charAt(start))) {
            start++;
        }
        boolean formula = cell.startsWith("\t")
                || cell.startsWith("\r")
                || (start < cell.length()
                        && FORMULA_SIGNS.indexOf(cell.charAt(start)) >= 0
                        && !NEGATIVE_NUMBER.matcher(cell).matches());
        return formula ? "'" + cell : cell;
    }

    /** A spreadsheet may trim these before it looks at a cell. */
    private static boolean isPassedOver(char character) {
        return character <= ' '
                || (character > '~' && (Character.isSpaceChar(character) || PageText.isHidden(character)));
    }
}
