package eu.ownfunds.input;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.store.Encoder;
import eu.ownfunds.input.store.RowCodec;
import eu.ownfunds.input.store.RowPage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;

/** Some whole lines of a file, and the rows that one thread makes of them. It is used again for later lines. */
final class PlainChunk implements Callable<PlainChunk> {
    private final PlainHeader header;
    private final RowCodec codec;
    private final boolean needsRows;
    private final PlainColumn[] columns;
    private final int[] required;
    private final int[] extras;
    private final PlainLine line = new PlainLine();
    private final RowPage page = new RowPage();
    private final Traits traits = new Traits();
    private final BiConsumer<String, String> contradiction = (column, cause) -> doubtful = true;
    private int end;
    private int lines;
    private boolean doubtful;

    PlainChunk(PlainHeader header, TableSchema table) {
        this.header = header;
        this.codec = table.codec();
        this.needsRows = table.hasContradictions() || table.type() == Exposure.class;
        this.columns = header.others().stream()
                .map(known -> new PlainColumn(known, table.codec()))
                .toArray(PlainColumn[]::new);
        this.required = header.required().stream().mapToInt(cell -> cell).toArray();
        this.extras = header.extras().stream().mapToInt(cell -> cell).toArray();
    }

    /** Takes lines that end in a line feed, and may change their bytes. Chunks are numbered from 0. */
    void take(int number, byte[] bytes, int from, int to) {
        page.reset(number);
        line.open(bytes, from);
        end = to;
        lines = 0;
    }

    @Override
    public PlainChunk call() {
        try {
            while (line.position() < end && !doubtful) {
                readLine();
            }
        } catch (Doubt e) {
            doubtful = true;
        }
        return this;
    }

    private void readLine() throws Doubt {
        line.next();
        lines++;
        if (line.isBlank()) {
            return;
        }
        Doubt.unless(line.cells() == header.cells(), "too few or too many cells");
        for (int cell : required) {
            Doubt.unless(!line.isEmpty(cell), "an empty cell that is required");
        }
        Encoder out = page.startRow();
        writeText(header.key(), out);
        writeText(header.link(), out);
        page.place(lines);
        for (PlainColumn column : columns) {
            column.write(line, out);
        }
        out.number(RowCodec.END);
        for (int cell : extras) {
            writeText(cell, out);
        }
        if (needsRows) {
            Row row = page.lastRow(codec);
            row.contradictions(contradiction);
            traits.note(row);
        }
    }

    private void writeText(int cell, Encoder out) {
        if (cell == PlainHeader.ABSENT) {
            out.text("");
        } else {
            out.text(line.bytes(), line.start(cell), line.end(cell));
        }
    }

    /** Whether anything in its lines was faulty, or not beyond doubt. */
    boolean isDoubtful() {
        return doubtful;
    }

    byte[] bytes() {
        return line.bytes();
    }

    int lines() {
        return lines;
    }

    RowPage page() {
        return page;
    }

    Traits traits() {
        return traits;
    }

    List<PlainColumn> columns() {
        return List.of(columns);
    }
}
