package eu.ownfunds.spark;

import java.util.Iterator;
import java.util.function.Function;

/** Changes each item of a partition as it is asked for, so that the partition is never in memory. */
final class Mapped {
    private Mapped() {}

    static <T, R> Iterator<R> of(Iterator<T> items, Function<T, R> change) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public R next() {
                return change.apply(items.next());
            }
        };
    }
}
