package eu.ownfunds.input.csv;

import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Texts;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How one CSV file is written.
 *
 * @param announced whether its first line is Excel's {@code sep=}
 */
record CsvDialect(TextEncoding encoding, char separator, boolean announced, boolean spacesAroundQuotes) {
    private static final int HEAD = 1 << 16;
    private static final Pattern ANNOUNCEMENT = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*[\r\n]");

    /** Decides by the mapping, then by the file's own word, then by which separator yields the known column names. */
    static CsvDialect of(Path file, Formats formats, Set<String> columnNames) throws IOException {
        TextEncoding encoding = TextEncoding.of(file, formats.encoding());
        String head = head(file, encoding);
        Matcher announcement = ANNOUNCEMENT.matcher(head);
        boolean announced = announcement.lookingAt();
        char separator;
        if (!formats.separator().isEmpty()) {
            separator = formats.separator().charAt(0);
        } else {
            separator = announced ? announcement.group(1).charAt(0) : likeliest(head, columnNames);
        }
        return new CsvDialect(
                encoding, separator, announced, head.contains(separator + " \"") || head.contains("\" " + separator));
    }

    private static String head(Path file, TextEncoding encoding) throws IOException {
        try (Reader text = TextFiles.open(file, encoding.charset())) {
            char[] head = new char[HEAD];
            int length = 0;
            for (int read = 0; read >= 0 && length < HEAD; read = text.read(head, length, HEAD - length)) {
                length += read;
            }
            return new String(head, 0, length);
        }
    }

    private static char likeliest(String head, Set<String> columnNames) {
        List<String> lines = head.lines()
                .filter(line -> !line.isBlank())
                .limit(Limits.TITLE_LINES + 1L)
                .toList();
        char best = ',';
        long bestScore = 0;
        for (char separator : ",;\t|".toCharArray()) {
            for (int index = 0; index < lines.size(); index++) {
                String[] cells = lines.get(index).split(separator == '|' ? "\\|" : String.valueOf(separator), -1);
                long known = Stream.of(cells)
                        .map(cell -> Texts.fold(Texts.clean(cell)))
                        .filter(columnNames::contains)
                        .count();
                long score = known * HEAD + (known > 0 || index == 0 ? cells.length : 0);
                if (score > bestScore) {
                    best = separator;
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
