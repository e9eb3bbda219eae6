package eu.ownfunds.explain;

import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Looks through any number of names for the one that an unknown id resembles, and keeps only a few. */
final class Likeness implements Consumer<String> {
    private static final int MOST_KEPT = 4096;

    private final String id;
    private final List<String> kept = new ArrayList<>();
    private boolean differsOnlyInCase;

    Likeness(String id) {
        this.id = id;
    }

    @Override
    public void accept(String name) {
        if (kept.size() == MOST_KEPT) {
            Optional<String> best = nearest();
            kept.clear();
            best.ifPresent(kept::add);
        }
        if (!name.isEmpty()) {
            kept.add(name);
            differsOnlyInCase |= name.equalsIgnoreCase(id);
        }
    }

    /** Whether some name is the id in another case. */
    boolean differsOnlyInCase() {
        return differsOnlyInCase;
    }

    Optional<String> nearest() {
        return Names.nearest(id, kept);
    }
}
