package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code redemption_limits} table. */
@Table(
        name = "redemption_limits",
        description =
                "Decisions to refuse, put off or cut the redemption of CET1 instruments, RTS 10 and 11. One row may stand for all the decisions of a period.",
        key = "decision_id")
@Needs({"RedemptionWithheld", "Finding"})
@Generated
@Value.Immutable
public interface RedemptionLimit extends Row {
    @Column("The decision's id.")
    String decisionId();

    @Column(value = "The instrument that holders asked to redeem.", refersTo = "instruments")
    String instrumentId();

    @Column("The day of the decision.")
    LocalDate decidedDate();

    @Column("The amount that holders asked for.")
    Money requested();

    @Column("The part that the institution agreed to redeem.")
    default Money redeemed() {
        return Money.ZERO;
    }

    @Column("Did it weigh its overall finances, liquidity and solvency?")
    default Answer situationWeighed() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Did it weigh each tier of capital against the minimum, its own additional requirement and the combined buffer?")
    default Answer capitalWeighed() {
        return Answer.UNANSWERED;
    }

    @Column("Is the decision documented internally?")
    default Answer documented() {
        return Answer.UNANSWERED;
    }

    @Column("Was it reported to the authority in writing, with the reasons?")
    default Answer reported() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return decisionId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (redeemed().compareTo(requested()) > 0) {
            report.accept("redeemed", "expected no more than requested");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableRedemptionLimit.Builder {}
}
