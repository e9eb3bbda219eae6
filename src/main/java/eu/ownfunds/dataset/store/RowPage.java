package eu.ownfunds.dataset.store;

import eu.ownfunds.facts.Row;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Rows that are encoded apart from their {@link RowLog}, so that several threads can fill it. For each row, call {@link
 * #startRow}, write the key and the link, call {@link #place}, and write the cells as {@link RowCodec} has them.
 */
public final class RowPage {
    private final Encoder encoder = new Encoder(1 << 16);
    private int[] starts = new int[1 << 10];
    private int number;
    private int size;

    /** Empties the page, to be used again as the one of a number, counted from 0. */
    public void reset(int pageNumber) {
        number = pageNumber;
        size = 0;
        encoder.clear();
    }

    public Encoder startRow() {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, size * 2);
        }
        starts[size++] = encoder.size();
        return encoder;
    }

    /** Says on which line the row is, counting the page's first as 1. */
    public void place(int line) {
        RowLog.writePlace(number, line, encoder);
    }

    /** Hands over each row, with its known columns only. */
    public void forEachRow(RowCodec codec, Consumer<Row> action) {
        Decoder decoder = new Decoder();
        for (int row = 0; row < size; row++) {
            decoder.open(encoder, starts[row]);
            action.accept(RowLog.readUnplaced(decoder, codec));
        }
    }

    int number() {
        return number;
    }

    int size() {
        return size;
    }

    int[] starts() {
        return starts;
    }

    Encoder encoder() {
        return encoder;
    }
}
