package eu.ownfunds.facts.instruments;

import java.util.function.BiConsumer;

/** The columns of {@link Instrument} that AT1 and Tier 2 ask about. */
public interface DebtTerms {
    /** Reports each way in which these columns contradict each other. */
    default void debtContradictions(BiConsumer<String, String> report) {}
}
