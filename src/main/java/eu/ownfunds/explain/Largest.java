package eu.ownfunds.explain;

import eu.ownfunds.results.Difference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Keeps the first few, in some order, of any number of things. Of equals, the earlier stays. */
final class Largest<T> {
    private final int limit;
    private final Comparator<? super T> order;
    private final List<T> kept = new ArrayList<>();
    private long count;

    Largest(int limit, Comparator<? super T> order) {
        this.limit = limit;
        this.order = order;
    }

    /** Keeps the first few to come. */
    static <T> Largest<T> earliest(int limit) {
        return new Largest<>(limit, Comparator.comparingInt(unused -> 0));
    }

    void add(T each) {
        count++;
        kept.add(each);
        if (kept.size() > 2L * limit) {
            trim();
        }
    }

    private void trim() {
        kept.sort(order);
        kept.subList(Math.min(limit, kept.size()), kept.size()).clear();
    }

    Difference.Listed<T> listed() {
        trim();
        return new Difference.Listed<>(List.copyOf(kept), count);
    }
}
