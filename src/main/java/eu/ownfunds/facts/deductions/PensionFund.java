package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code pension_funds} table. */
@Table(
        name = "pension_funds",
        description = "Defined benefit pension funds that are an asset on the balance sheet.",
        key = "fund_id")
@Needs("Deduction")
@Generated
@Value.Immutable
public interface PensionFund extends Row {
    @Column("The fund's id.")
    String fundId();

    @Column("The asset on the balance sheet: the fund's assets less its obligations.")
    Money amount();

    @Column("The deferred tax liability that would fall away if it were written off.")
    default Money deferredTaxLiability() {
        return Money.ZERO;
    }

    @Column("The part of the amount that the institution claims it can use freely.")
    default Money usableAmount() {
        return Money.ZERO;
    }

    @Column("Has the authority permitted that part to stay in CET1?")
    default Answer permitted() {
        return Answer.UNANSWERED;
    }

    @Column("Can the institution use that part at once, with no restriction of any kind?")
    default Answer unrestricted() {
        return Answer.UNANSWERED;
    }

    @Column("Someone else has a claim on that part.")
    default boolean thirdPartyClaims() {
        return false;
    }

    @Column("Each use needs the consent of the fund's manager or of its beneficiaries.")
    default boolean approvalNeeded() {
        return false;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return fundId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (usableAmount().compareTo(amount()) > 0) {
            report.accept("usable_amount", "expected no more than amount, of which it is a part");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutablePensionFund.Builder {}
}
