package eu.ownfunds.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
        Writer text = new OutputStreamWriter(
                Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), StandardCharsets.UTF_8);
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(new OurFile(text));
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula, also where it would split the cell. */
    public static String asText(String cell) {
        return guardStart(guardParts(cell));
    }

    /** A spreadsheet that splits at semicolons or tabs pays no heed to our quotes, so a line break splits too. */
    private static String guardParts(String cell) {
        StringBuilder guarded = null;
        int copied = 0;
        int part = -1; // where a part starts that has shown nothing yet
        for (int at = 0; at < cell.length(); at++) {
            char each = cell.charAt(at);
            if (each == ';' || each == '\t' || each == '\n' || each == '\r') {
                part = at + 1;
            } else if (part >= 0 && each != '"' && !isPassedOver(each)) {
                if (FORMULA_SIGNS.indexOf(each) >= 0) {
                    guarded = guarded == null ? new StringBuilder() : guarded;
                    guarded.append(cell, copied, part).append('\'');
                    copied = part;
                }
                part = -1;
            }
        }
        return guarded == null
                ? cell
                : guarded.append(cell, copied, cell.length()).toString();
    }

    private static String guardStart(String cell) {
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

    /** The library would report a failure to write as any other unchecked one. */
    private static final class OurFile extends FilterWriter {
        OurFile(Writer file) {
            super(file);
        }

        @Override
        public void write(char[] text, int start, int length) {
            try {
                out.write(text, start, length);
            } catch (IOException e) {
                throw new WriteFailure(e);
            }
        }
    }
}
