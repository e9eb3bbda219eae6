package eu.ownfunds.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first few, in some order, of any number of things. Of equals, the earlier stays. */
final class Best<T> {
    private final int limit;
    private final Comparator<? super T> order;
    private final List<T> kept = new ArrayList<>();

    Best(int limit, Comparator<? super T> order) {
        this.limit = limit;
        this.order = order;
    }

    /** Returns what no longer has a place, which may be the newcomer. */
    @Nullable
    T add(T each) {
        int place = kept.size();
        while (place > 0 && order.compare(each, kept.get(place - 1)) < 0) {
            place--;
        }
        kept.add(place, each);
        return kept.size() > limit ? kept.remove(limit) : null;
    }

    /** What a newcomer must beat; null while there is room. */
    @Nullable
    T last() {
        return kept.size() < limit ? null : kept.get(limit - 1);
    }

    List<T> kept() {
        return List.copyOf(kept);
    }
}
