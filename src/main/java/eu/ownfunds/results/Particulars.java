package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The facts that say what kind of thing a result is: its item, its instrument, the holding behind it. The engine
 * attaches them as it emits the result, so that no output depends on how many rules lie between the two.
 */
@Internal
public final class Particulars {
    public static final Particulars NONE = new Particulars(List.of());

    private final List<Object> facts;

    private Particulars(List<Object> facts) {
        this.facts = facts;
    }

    public static Particulars of(List<?> facts) {
        return facts.isEmpty() ? NONE : new Particulars(List.copyOf(facts));
    }

    public <T> Stream<T> all(Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast);
    }

    public <T> Optional<T> first(Class<T> type) {
        for (Object fact : facts) {
            if (type.isInstance(fact)) {
                return Optional.of(type.cast(fact));
            }
        }
        return Optional.empty();
    }
}
