package eu.ownfunds.output;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.RuleSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes {@code exposures.csv}, whose millions of rows are not worth a list and a writer's call for each cell. */
final class ExposureRows implements Closeable {
    private static final int FLUSHED_AT = 1 << 15;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder(FLUSHED_AT * 2);

    /** What follows the value in the row of a performing exposure, by the rule that gave its status. */
    private final IdentityHashMap<RuleSource, String> endings = new IdentityHashMap<>();

    ExposureRows(OutputStream out) {
        this.out = out;
        append(ResultTable.EXPOSURES.columns());
    }

    void write(ExposureResult exposure) throws IOException {
        Money value = exposure.exposureValue().orElse(null);
        if (exposure.status() == Status.PERFORMING
                && value != null
                && exposure.year().isEmpty()
                && exposure.shortfall().isEmpty()) {
            pending.append(field(CsvText.asText(exposure.subject()), true))
                    .append(",performing,,")
                    .append(value.plain())
                    .append(endings.computeIfAbsent(exposure.rule(), ExposureRows::ending));
        } else {
            append(ResultTable.row(exposure));
        }
        if (pending.length() >= FLUSHED_AT) {
            flush();
        }
    }

    private static String ending(RuleSource rule) {
        return ",,,," + field(CsvText.asText(rule.article()), false) + ",\n";
    }

    private void append(List<String> row) {
        for (int column = 0; column < row.size(); column++) {
            pending.append(field(row.get(column), column == 0)).append(column < row.size() - 1 ? ',' : '\n');
        }
    }

    /** Quotes as the writer of the other files does. */
    private static String field(String text, boolean first) {
        boolean quoted = first && text.startsWith("#");
        for (int at = 0; at < text.length() && !quoted; at++) {
            char each = text.charAt(at);
            quoted = each <= ',' && (each == ',' || each == '"' || each == '\n' || each == '\r');
        }
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private void flush() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
