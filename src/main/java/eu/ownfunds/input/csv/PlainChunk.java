package eu.ownfunds.input.csv;

import eu.ownfunds.dataset.RowTraits;
import eu.ownfunds.dataset.store.Encoder;
import eu.ownfunds.dataset.store.Encoding;
import eu.ownfunds.dataset.store.RowCodec;
import eu.ownfunds.dataset.store.RowPage;
import eu.ownfunds.facts.Row;
import eu.ownfunds.input.values.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Some whole lines of a file, and the rows that one thread makes of them. It is used again for later lines. */
final class PlainChunk implements Callable<PlainChunk> {
    private static final int ABSENT = -1;
    private static final byte[] NULL = "NULL".getBytes(StandardCharsets.US_ASCII);

    private final int width;
    private final RowCodec codec;
    private final boolean needsRows;

    /** The key, the link, and then the other known columns. */
    private final Step[] steps;

    private final int[] extras;
    private final PlainLine line = new PlainLine();
    private final RowPage page = new RowPage();
    private final RowTraits traits = new RowTraits();
    private int end;
    private int lines;
    private boolean doubtful;

    /** A known column, with its cell in each line and its tag in a record. */
    private record Step(int cell, int tag, boolean required, PlainColumn column) {}

    PlainChunk(PlainHeader header) throws NotPlain {
        this.width = header.cells();
        this.codec = RowCodec.of(header.table());
        this.needsRows = header.needsRows();
        this.extras = header.extraCells().stream().mapToInt(cell -> cell).toArray();
        Step absent = new Step(
                ABSENT,
                RowCodec.END,
                false,
                PlainColumn.of(header.table().link().orElseThrow(), Encoding.TEXT));
        List<Step> found = new ArrayList<>(List.of(absent, absent));
        for (Field field : header.fields()) {
            int place = header.table().columns().indexOf(field.column());
            Step step = new Step(
                    field.place(),
                    RowCodec.tag(place),
                    field.isRequired(),
                    PlainColumn.of(field.column(), codec.encoding(place)));
            if (place == codec.keyPlace()) {
                found.set(0, step);
            }
            if (place == codec.linkPlace()) {
                found.set(1, step);
            }
            if (!found.contains(step)) {
                found.add(step);
            }
        }
        this.steps = found.toArray(Step[]::new);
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
            while (line.position() < end) {
                line.next();
                lines++;
                if (!line.isBlank()) {
                    writeRow();
                }
            }
            if (needsRows) {
                page.forEachRow(codec, this::check);
            }
        } catch (NotPlain e) {
            doubtful = true;
        }
        return this;
    }

    private void writeRow() throws NotPlain {
        NotPlain.unless(line.cells() == width, "too few or too many cells");
        Encoder out = page.startRow();
        for (int at = 0; at < steps.length; at++) {
            Step step = steps[at];
            int cell = step.cell();
            if (cell != ABSENT && !line.isEmpty(cell)) {
                if (at > 1) {
                    out.number(step.tag());
                }
                step.column().write(line.bytes(), line.start(cell), line.end(cell), out);
            } else if (step.required()) {
                throw new NotPlain("an empty cell that is required");
            } else if (at <= 1) {
                out.text(line.bytes(), 0, 0);
            }
            if (at == 1) {
                page.place(lines);
            }
        }
        out.number(RowCodec.END);
        for (int cell : extras) {
            int start = line.start(cell);
            boolean empty = Arrays.equals(line.bytes(), start, line.end(cell), NULL, 0, NULL.length);
            out.text(line.bytes(), start, empty ? start : line.end(cell));
        }
    }

    private void check(Row row) {
        row.contradictions((column, cause) -> doubtful = true);
        traits.noteKnownColumns(row);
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

    RowTraits traits() {
        return traits;
    }

    List<PlainColumn> columns() {
        return Stream.of(steps).map(Step::column).toList();
    }
}
