package eu.ownfunds.dataset.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Records of bytes, numbered from 0 as they are added, in pages that the space keeps. */
public final class Records {
    private static final int PAGE_BYTES = 1 << 20;
    private static final int USUAL_RECORD = 56;

    private final Space space;
    private final List<ByteBuffer> pages = new ArrayList<>();
    private final Encoder lastPage = new Encoder(64);

    /** For each record its page, then its start in that page. */
    private final Ints places;

    private int size;

    public Records(Space space) {
        this.space = space;
        this.places = new Ints(space, 0);
    }

    /** Starts a record, which the caller writes into what is returned. */
    public Encoder add() {
        if (lastPage.size() >= PAGE_BYTES) {
            turnPage();
        }
        place(lastPage.size());
        return lastPage;
    }

    /** Adds records that were written elsewhere, each from its start to that of the next. */
    void addPage(Encoder page, int[] starts, int count) {
        turnPage();
        if (count > 0) {
            for (int record = 0; record < count; record++) {
                place(starts[record]);
            }
            pages.add(space.keep(page.bytes(), page.size()));
        }
    }

    private void turnPage() {
        if (lastPage.size() > 0) {
            pages.add(space.keep(lastPage.bytes(), lastPage.size()));
            lastPage.clear();
        }
    }

    private void place(int start) {
        places.reserve(2L * size + 2);
        places.set(2L * size, pages.size());
        places.set(2L * size + 1, start);
        size = Math.incrementExact(size);
    }

    public int size() {
        return size;
    }

    /** Touches scattered records in loops so short that the memory fetches many side by side. */
    int[] fetch(int[] numbers) {
        int[] pageOf = new int[numbers.length];
        int[] touched = new int[numbers.length];
        int count = 0;
        for (int number : numbers) {
            touched[count] = number;
            count += ~number >>> (Integer.SIZE - 1);
        }
        for (int at = 0; at < count; at++) {
            long place = 2L * touched[at];
            pageOf[at] = places.get(place);
            touched[at] = places.get(place + 1);
        }
        for (int at = 0; at < count; at++) {
            if (pageOf[at] < pages.size()) {
                ByteBuffer page = pages.get(pageOf[at]);
                int start = touched[at];
                touched[at] = page.get(start) + page.get(Math.min(start + USUAL_RECORD, page.limit() - 1));
            }
        }
        return touched;
    }

    /** Turns a decoder to the start of a record. */
    public void open(int number, Decoder decoder) {
        int page = places.get(2L * number);
        int start = places.get(2L * number + 1);
        if (page == pages.size()) {
            decoder.open(lastPage, start);
        } else {
            ByteBuffer bytes = pages.get(page);
            boolean followed = number + 1 < size && places.get(2L * number + 2) == page;
            decoder.open(bytes, start, followed ? places.get(2L * number + 3) : bytes.limit());
        }
    }
}
