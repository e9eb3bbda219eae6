package eu.ownfunds.dataset.store;

import eu.ownfunds.facts.Row;
import java.util.List;
import java.util.function.IntConsumer;

/** For each row of one log, the rows of another whose link is its key, in their order. */
public final class Join {
    private final RowLog details;

    // Both hold a detail's number plus one, so that zero ends a chain.
    private final Ints first;
    private final Ints next;
    private boolean anyShareAnOwner;

    /**
     * Joins details to their owners.
     *
     * @param keys the index of the owners, of which there are {@code owners}
     * @param orphans is told of each detail that has no owner
     */
    public Join(Space space, RowIndex keys, int owners, RowLog details, IntConsumer orphans) {
        this.details = details;
        first = new Ints(space, owners);
        next = new Ints(space, details.size());
        keys.findLinks(details, (detail, owner) -> {
            next.set(detail, owner);
            if (owner == RowIndex.NONE) {
                orphans.accept(detail);
            }
        });
        for (int detail = details.size() - 1; detail >= 0; detail--) {
            int owner = next.get(detail);
            if (owner != RowIndex.NONE) {
                anyShareAnOwner |= first.get(owner) != 0;
                next.set(detail, first.get(owner));
                first.set(owner, detail + 1);
            }
        }
    }

    public boolean anyShareAnOwner() {
        return anyShareAnOwner;
    }

    /** The number of an owner's first detail, or {@link RowIndex#NONE}. */
    public int first(int owner) {
        return first.get(owner) - 1;
    }

    /** The same for several owners, whose details are about to be read. */
    public int[] firstOf(int[] owners) {
        int[] found = new int[owners.length];
        for (int at = 0; at < owners.length; at++) {
            found[at] = first(owners[at]);
        }
        details.fetch(found);
        return found;
    }

    /** The number of the same owner's next detail, or {@link RowIndex#NONE}. */
    public int next(int detail) {
        return next.get(detail) - 1;
    }

    /** Adds a detail, unless it is {@link RowIndex#NONE}, and all that follow it. */
    public void addChain(int detail, Decoder decoder, List<Row> rows) {
        for (int each = detail; each != RowIndex.NONE; each = next(each)) {
            rows.add(details.row(each, decoder));
        }
    }
}
