package eu.ownfunds.facts.instruments;

import java.util.function.BiConsumer;

/** The columns of {@link Instrument} for one that was issued under earlier law. */
public interface LegacyTerms {
    /** Reports each way in which these columns contradict each other. */
    default void legacyContradictions(BiConsumer<String, String> report) {}
}
