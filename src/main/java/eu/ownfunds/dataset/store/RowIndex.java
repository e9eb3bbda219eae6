package eu.ownfunds.dataset.store;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds the first row of a log that has a given key, or a given link. Empty texts are left out. It holds only hashes
 * and row numbers, and compares the real bytes wherever hashes match. It serves one thread at a time.
 */
public final class RowIndex {
    public static final int NONE = -1;

    /** So many slots are fetched ahead of their use, which lets the memory fetch them side by side. */
    private static final int STRIDE = 64;

    private static final int FEWEST_BITS = 3;

    // It differs from run to run, and no result depends on it.
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final Space space;
    private final RowLog log;
    private final RowLog.Part part;
    private final Decoder sought = new Decoder();
    private final Decoder candidate = new Decoder();

    /** For each slot a hash, then a row's number; a free slot has the hash zero. The top bits of a hash choose its slot. */
    private Ints slots;

    private int bits = FEWEST_BITS;
    private long filled;

    /** Is told, for each row in order, the number of the first row with its text, or {@link #NONE}. */
    public interface Matches {
        void found(int number, int first);
    }

    public RowIndex(Space space, RowLog log, RowLog.Part part) {
        this.space = space;
        this.log = log;
        this.part = part;
        this.slots = new Ints(space, 2L << bits);
    }

    /** Enters a row, unless an earlier one has its text: then it returns that one's number. */
    public int add(int number) {
        reserve(1);
        int hash = hashOf(log, part, number);
        return hash == 0 ? NONE : probe(hash, log, part, number, true);
    }

    /** Enters every row from a number on, as {@link #add} does. */
    public void addFrom(int from, Matches matches) {
        reserve(log.size() - from);
        probeAll(log, part, from, true, matches);
    }

    /** Looks up the link of each row of another log. */
    public void findLinks(RowLog other, Matches matches) {
        probeAll(other, RowLog.Part.LINK, 0, false, matches);
    }

    /** How many different texts have been entered. */
    public long size() {
        return filled;
    }

    public boolean contains(String text) {
        int hash = RowLog.decoderOf(text).hashOfText(seed) | 1;
        for (long slot = slotOf(hash); slots.get(2 * slot) != 0; slot = after(slot)) {
            if (slots.get(2 * slot) == hash
                    && log.text(slots.get(2 * slot + 1), part, candidate).equals(text)) {
                return true;
            }
        }
        return false;
    }

    private void probeAll(RowLog rows, RowLog.Part text, int from, boolean enter, Matches matches) {
        int[] hashes = new int[STRIDE];
        int[] fetched = new int[STRIDE];
        for (int start = from; start < rows.size(); start += STRIDE) {
            int count = Math.min(STRIDE, rows.size() - start);
            fetch(rows, text, start, count, hashes, fetched);
            for (int next = 0; next < count; next++) {
                int hash = hashes[next];
                matches.found(start + next, hash == 0 ? NONE : probe(hash, rows, text, start + next, enter));
            }
        }
    }

    private void fetch(RowLog rows, RowLog.Part text, int start, int count, int[] hashes, int[] fetched) {
        for (int next = 0; next < count; next++) {
            hashes[next] = hashOf(rows, text, start + next);
        }
        for (int next = 0; next < count; next++) {
            fetched[next] = slots.get(2 * slotOf(hashes[next]));
        }
        for (int next = 0; next < count; next++) {
            fetched[next] = likelyMatch(hashes[next]);
        }
        log.fetch(fetched);
    }

    private int likelyMatch(int hash) {
        for (long slot = slotOf(hash); slots.get(2 * slot) != 0; slot = after(slot)) {
            if (slots.get(2 * slot) == hash) {
                return slots.get(2 * slot + 1);
            }
        }
        return NONE;
    }

    /** Zero for an empty text, and for no other. */
    private int hashOf(RowLog rows, RowLog.Part text, int number) {
        rows.open(number, text, sought);
        return sought.atEmptyText() ? 0 : sought.hashOfText(seed) | 1;
    }

    private int probe(int hash, RowLog rows, RowLog.Part text, int number, boolean enter) {
        long slot = slotOf(hash);
        for (int held = slots.get(2 * slot); held != 0; held = slots.get(2 * slot)) {
            if (held == hash) {
                int first = slots.get(2 * slot + 1);
                log.open(first, part, candidate);
                rows.open(number, text, sought);
                if (sought.atSameText(candidate)) {
                    return first;
                }
            }
            slot = after(slot);
        }
        if (enter) {
            slots.set(2 * slot, hash);
            slots.set(2 * slot + 1, number);
            filled++;
        }
        return NONE;
    }

    private long slotOf(int hash) {
        return Integer.toUnsignedLong(hash) >>> (Integer.SIZE - bits);
    }

    private long after(long slot) {
        return (slot + 1) & ((1L << bits) - 1);
    }

    /** Keeps a quarter of the slots free once so many more rows are in. */
    private void reserve(long more) {
        long oldSlots = 1L << bits;
        if ((filled + more) * 4 <= oldSlots * 3) {
            return;
        }
        while ((filled + more) * 4 > 3L << bits) {
            bits++;
        }
        Ints old = slots;
        slots = new Ints(space, 2L << bits);
        for (long from = 0; from < oldSlots; from++) {
            int hash = old.get(2 * from);
            if (hash != 0) {
                long slot = slotOf(hash);
                while (slots.get(2 * slot) != 0) {
                    slot = after(slot);
                }
                slots.set(2 * slot, hash);
                slots.set(2 * slot + 1, old.get(2 * from + 1));
            }
        }
        old.release();
    }

    /** Gives the room back; the index is not used again. */
    public void release() {
        slots.release();
    }
}
