package eu.ownfunds.results;

import eu.ownfunds.facts.Subject;

/** A result that knows its rule, its paragraph and the facts behind it. The engine records all three. */
public interface Traced extends Subject {
    Trace trace();

    default RuleSource rule() {
        return trace().rule().orElseThrow(() -> new IllegalStateException("a result has no rule until it is emitted"));
    }

    /** The paragraph, such as {@code CRR 47c(2)(a)}. */
    default String article() {
        return rule().article();
    }
}
