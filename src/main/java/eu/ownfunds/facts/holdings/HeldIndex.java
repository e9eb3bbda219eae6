package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code indices} table. */
@Table(
        name = "indices",
        description = "Indices, index funds and like schemes that contain capital instruments of the financial sector.",
        key = "index_id")
@Generated
@Value.Immutable
public interface HeldIndex extends Row {
    @Column("The index's id.")
    String indexId();

    @Column(
            "Has the authority permitted an estimate instead of a look-through? It is used where the index has no constituents.")
    default Answer estimatePermitted() {
        return Answer.UNANSWERED;
    }

    @Column("The largest share of the index that its mandate allows in such instruments; empty if that is not known.")
    @Nullable
    Rate mandateLimit();

    @Column("Does the case for an estimate rest on a short holding period?")
    default boolean heldBriefly() {
        return false;
    }

    @Column("Has the institution shown that the index is strongly liquid?")
    default Answer stronglyLiquid() {
        return Answer.UNANSWERED;
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return indexId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        Rate limit = mandateLimit();
        if (limit != null && limit.compareTo(Rate.ONE) > 0) {
            report.accept("mandate_limit", "expected at most 100%");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableHeldIndex.Builder {}
}
