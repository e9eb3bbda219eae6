package eu.ownfunds.browse;

import eu.ownfunds.dataset.store.Ints;
import eu.ownfunds.dataset.store.Space;

/** Sorts any number of weights, the heaviest first and equal ones as they came, without filling the heap. */
final class Ranking {
    /** An entry is the two halves of its weight, and the number under which it came. */
    private static final int WIDTH = 3;

    private final Space space;
    private Ints entries;
    private int size;

    Ranking(Space space) {
        this.space = space;
        this.entries = new Ints(space, 0);
    }

    void add(long weight) {
        long at = (long) WIDTH * size;
        entries.reserve(at + WIDTH);
        entries.set(at, (int) (weight >> Integer.SIZE));
        entries.set(at + 1, (int) weight);
        entries.set(at + 2, size++);
    }

    /** The number, from 0, under which the weight of a rank was added. */
    int at(int rank) {
        return entries.get((long) WIDTH * rank + 2);
    }

    /** Merges neighbouring runs until one is left. Most of a book weighs the same, so there are few. */
    void sort() {
        Ints merged = new Ints(space, (long) WIDTH * size);
        while (endOfRun(0) < size) {
            for (int start = 0; start < size; ) {
                int middle = endOfRun(start);
                int end = endOfRun(middle);
                merge(start, middle, end, merged);
                start = end;
            }
            Ints spare = entries;
            entries = merged;
            merged = spare;
        }
        merged.release();
    }

    private int endOfRun(int start) {
        int end = Math.min(start + 1, size);
        while (end < size && weight(end - 1) >= weight(end)) {
            end++;
        }
        return end;
    }

    private void merge(int start, int middle, int end, Ints merged) {
        int left = start;
        int right = middle;
        for (long to = start; to < end; to++) {
            long from = right == end || (left < middle && weight(left) >= weight(right)) ? left++ : right++;
            for (int part = 0; part < WIDTH; part++) {
                merged.set(WIDTH * to + part, entries.get(WIDTH * from + part));
            }
        }
    }

    private long weight(long entry) {
        return (long) entries.get(WIDTH * entry) << Integer.SIZE
                | Integer.toUnsignedLong(entries.get(WIDTH * entry + 1));
    }
}
