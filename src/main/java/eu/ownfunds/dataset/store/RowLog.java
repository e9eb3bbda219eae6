package eu.ownfunds.dataset.store;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one table, numbered from 0 in the order given. The first few stay objects; the rest are encoded.
 *
 * <p>A record is two texts that indexes read, the key and the link; the number of its layout; its row and line; whether
 * cells follow; and those cells, as {@link RowCodec} has them.
 */
public final class RowLog {
    /** More layouts than this are spelt out in their records, so that the heap does not grow. */
    private static final int MOST_SHARED_LAYOUTS = 1024;

    private static final int SPELT_OUT = 0;
    private static final int BARE = 0;
    private static final int WITH_CELLS = 1;

    private final Records records;
    private final int objects;
    private final Supplier<RowCodec> findCodec;
    private volatile @Nullable RowCodec codec;
    private final List<@Nullable Row> held = new ArrayList<>();
    private final List<Layout> layouts = new ArrayList<>();
    private final Map<Layout, Integer> layoutNumbers = new HashMap<>();

    /** The two texts of a record by which it can be found. */
    public enum Part {
        /** What tells the row from every other of its table. */
        KEY,
        /** What the row belongs to: an exposure's obligor, or a detail's exposure. */
        LINK
    }

    /** What many rows share. A record's row is counted on from {@code rowsBefore}. */
    private record Layout(String source, List<String> extraColumns, int rowsBefore) {}

    /** A log that keeps so many rows as objects, and asks for the codec only if there are more. */
    public RowLog(Space space, int objects, Supplier<RowCodec> findCodec) {
        this.records = new Records(space);
        this.objects = objects;
        this.findCodec = findCodec;
    }

    private RowCodec codec() {
        RowCodec found = codec;
        if (found == null) {
            found = findCodec.get();
            codec = found;
        }
        return found;
    }

    /** A log that takes only {@link #addBare}. */
    public static RowLog ofBareRows(Space space) {
        return new RowLog(space, 0, () -> {
            throw new IllegalStateException("a log of bare rows has no cells");
        });
    }

    public void add(String key, String link, Row row) {
        Encoder out = start(key, link, row.origin(), row.extra().columns());
        if (hold(row)) {
            out.number(BARE);
        } else {
            out.number(WITH_CELLS);
            codec().write(row, out);
        }
    }

    /** Adds what is known of a faulty row. */
    public void addBare(String key, String link, Origin origin) {
        start(key, link, origin, List.of()).number(BARE);
        hold(null);
    }

    private boolean hold(@Nullable Row row) {
        return held.size() < objects && held.size() == size() - 1 && held.add(row);
    }

    private Encoder start(String key, String link, Origin origin, List<String> extraColumns) {
        Encoder out = records.add();
        out.text(key);
        out.text(link);
        int layout = numberOf(new Layout(origin.source(), extraColumns, 0));
        out.number(layout);
        if (layout == SPELT_OUT) {
            out.text(origin.source());
            out.number(extraColumns.size());
            extraColumns.forEach(out::text);
        }
        out.signed(origin.row());
        out.signed(origin.line());
        return out;
    }

    private int numberOf(Layout layout) {
        Integer number = layoutNumbers.get(layout);
        if (number != null || layouts.size() >= MOST_SHARED_LAYOUTS) {
            return number == null ? SPELT_OUT : number;
        }
        layouts.add(layout);
        layoutNumbers.put(layout, layouts.size());
        return layouts.size();
    }

    /** Adds the next page of a log that has nothing but pages. Their rows are counted on from {@code rowsBefore}. */
    public void add(RowPage page, String source, List<String> extraColumns, int rowsBefore) {
        if (page.number() != layouts.size()) {
            throw new IllegalArgumentException("page " + page.number() + " is out of turn");
        }
        layouts.add(new Layout(source, extraColumns, rowsBefore));
        records.addPage(page.encoder(), page.starts(), page.size());
    }

    /** Writes what stands between the link and the cells, for a row of a page. */
    static void writePlace(int page, int row, Encoder out) {
        out.number(page + 1L);
        out.signed(row);
        out.signed(0);
        out.number(WITH_CELLS);
    }

    /** The known columns of a page's row, which has no origin yet. */
    static Row readUnplaced(Decoder in, RowCodec codec) {
        String key = in.text();
        String link = in.text();
        in.number();
        in.signed();
        in.signed();
        in.number();
        return codec.read(key, link, Origin.NONE, List.of(), in);
    }

    public int size() {
        return records.size();
    }

    /** Brings rows that are soon to be read into the processor's cache. Negative numbers are passed over. */
    public void fetch(int[] numbers) {
        if (size() > held.size()) {
            records.fetch(numbers);
        }
    }

    /** A row that is known not to be faulty. */
    public Row row(int number, Decoder in) {
        return Objects.requireNonNull(rowIfSound(number, in));
    }

    public @Nullable Row rowIfSound(int number, Decoder in) {
        if (number < held.size()) {
            return held.get(number);
        }
        records.open(number, in);
        String key = in.text();
        String link = in.text();
        Layout layout = layout(in);
        Origin origin = origin(layout, in);
        return in.count() == BARE ? null : codec().read(key, link, origin, layout.extraColumns(), in);
    }

    public Origin origin(int number) {
        Decoder in = new Decoder();
        open(number, Part.LINK, in);
        in.skipText();
        return origin(layout(in), in);
    }

    private static Origin origin(Layout layout, Decoder in) {
        return new Origin(layout.source(), layout.rowsBefore() + (int) in.signed(), (int) in.signed());
    }

    private Layout layout(Decoder in) {
        int number = in.count();
        if (number != SPELT_OUT) {
            return layouts.get(number - 1);
        }
        String source = in.text();
        return new Layout(source, Stream.generate(in::text).limit(in.count()).toList(), 0);
    }

    public String text(int number, Part part, Decoder in) {
        open(number, part, in);
        return in.text();
    }

    /** The numbers of the rows that have a text, found without decoding the others. */
    public IntStream numbersWith(Part part, String text) {
        Decoder wanted = decoderOf(text);
        Decoder in = new Decoder();
        return IntStream.range(0, size()).filter(number -> {
            open(number, part, in);
            return wanted.atSameText(in);
        });
    }

    static Decoder decoderOf(String text) {
        Encoder encoder = new Encoder(0);
        encoder.text(text);
        Decoder decoder = new Decoder();
        decoder.open(encoder, 0);
        return decoder;
    }

    void open(int number, Part part, Decoder in) {
        records.open(number, in);
        if (part == Part.LINK) {
            in.skipText();
        }
    }
}
