package eu.ownfunds.dataset;

import eu.ownfunds.facts.Row;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The loan book in batches of whole obligors, each obligor where its first exposure stood in the input. */
public final class Batches implements Iterable<List<Row>> {
    private final LoanBook book;
    private final @Nullable UnaryOperator<List<Row>> revision;

    Batches(LoanBook book) {
        this(book, null);
    }

    private Batches(LoanBook book, @Nullable UnaryOperator<List<Row>> revision) {
        this.book = book;
        this.revision = revision;
    }

    Batches revising(UnaryOperator<List<Row>> further) {
        return new Batches(book, rows -> further.apply(revised(rows)));
    }

    public long exposures() {
        return book.exposures();
    }

    /** The tables of which the batches hold rows. */
    public Set<Class<? extends Row>> tables() {
        return book.tables();
    }

    public boolean hasExpectedLoss() {
        return book.hasExpectedLoss();
    }

    /** How many batches there are. */
    public int size() {
        return book.batches();
    }

    /** How many exposures the input gives a batch. */
    public int exposuresIn(int index) {
        return book.exposuresIn(index);
    }

    /** The rows of one batch, each exposure followed by its details. Any thread may ask, in any order. */
    public List<Row> get(int index) {
        return revised(book.batch(index));
    }

    private List<Row> revised(List<Row> rows) {
        return revision == null ? rows : revision.apply(rows);
    }

    /** Whether a batch can be had in parts. A revision sees whole batches only. */
    public boolean comesInParts() {
        return revision == null;
    }

    /** The exposures of a batch without their details, where it {@link #comesInParts}. */
    public List<Row> exposuresOf(int index) {
        return book.exposuresOf(index);
    }

    /** The exposures at some places among {@link #exposuresOf} a batch, each followed by its details. */
    public List<Row> part(int index, int[] places) {
        return book.part(index, places);
    }

    @Override
    public Iterator<List<Row>> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }
}
