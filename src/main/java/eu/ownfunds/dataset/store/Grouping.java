package eu.ownfunds.dataset.store;

import java.util.Objects;

/**
 * Puts the rows of a log that share a link side by side, each group where its first row stood, and cuts them into
 * batches of whole groups. A row without a link is a group of its own.
 */
public final class Grouping {
    private final Ints order;
    private final Ints starts;
    private int batches;

    /** Every batch but the last has at least {@code batchSize} rows, and ends as soon after that as it can. */
    public Grouping(Space space, RowLog log, int batchSize) {
        int size = log.size();
        Ints leaders = new Ints(space, size);
        RowIndex index = new RowIndex(space, log, RowLog.Part.LINK);
        index.addFrom(0, (number, first) -> leaders.set(number, first == RowIndex.NONE ? number : first));
        index.release();

        // A counting sort: first the size of each leader's group, then the next free place of that group.
        Ints places = new Ints(space, size);
        for (int number = 0; number < size; number++) {
            int leader = leaders.get(number);
            places.set(leader, places.get(leader) + 1);
        }
        starts = new Ints(space, size / batchSize + 2L);
        allot(places, size, batchSize);
        order = new Ints(space, size);
        for (int number = 0; number < size; number++) {
            int leader = leaders.get(number);
            int place = places.get(leader);
            places.set(leader, place + 1);
            order.set(place, number);
        }
        leaders.release();
        places.release();
    }

    private void allot(Ints places, int size, int batchSize) {
        int end = 0;
        for (int leader = 0; end < size; leader++) {
            int members = places.get(leader);
            places.set(leader, end);
            end += members;
            if (end - starts.get(batches) >= batchSize || end == size) {
                starts.set(++batches, end);
            }
        }
    }

    public int batches() {
        return batches;
    }

    /** The numbers of a batch's rows. */
    public int[] batch(int index) {
        int start = starts.get(Objects.checkIndex(index, batches));
        int[] numbers = new int[starts.get(index + 1L) - start];
        for (int at = 0; at < numbers.length; at++) {
            numbers[at] = order.get((long) start + at);
        }
        return numbers;
    }
}
