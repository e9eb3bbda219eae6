package eu.ownfunds.facts.exposures;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code forbearance} table. */
@Table(
        name = "forbearance",
        description = "Forbearance measures, and changes of terms for the rules to test against CRR 47b.")
@Generated
@Value.Immutable
public interface Forbearance extends ExposureDetail {
    @Override
    @Column(value = "The exposure concerned.", refersTo = "exposures")
    String exposureId();

    @Column("The day it was granted.")
    LocalDate grantedDate();

    @Column(
            "What happened. Forbearance means that the institution has itself identified a measure; the rules test any other change with the columns below.")
    default Change change() {
        return Change.FORBEARANCE;
    }

    @Column("Was the obligor, or its group, in financial difficulty or likely to be?")
    default Answer financialDifficulty() {
        return Answer.UNANSWERED;
    }

    @Column("It would not have been granted but for that difficulty.")
    default boolean concession() {
        return false;
    }

    @Column("The new terms suit the obligor better than the old.")
    default boolean betterThanBefore() {
        return false;
    }

    @Column("The new terms are better than those then offered to obligors of like risk.")
    default boolean betterThanPeers() {
        return false;
    }

    @Column("Without it the exposure would have been non-performing.")
    default boolean wouldBeNonPerforming() {
        return false;
    }

    @Column("The debt that it cancelled.")
    default Money debtCancelled() {
        return Money.ZERO;
    }

    @Column(
            "At about that time the obligor made payments on another debt to the institution that was non-performing, or would have been without them.")
    default boolean paidNonPerformingDebt() {
        return false;
    }

    @Column("As a concession, the institution takes collateral in repayment.")
    default boolean repaidWithCollateral() {
        return false;
    }

    @Column("The most days past due in the three months before it, or that there would be without it.")
    default int daysPastDue() {
        return 0;
    }

    @Column(
            "Where the obligor made payments on another debt at about that time: that debt's most days past due in the three months before.")
    default int otherDebtDaysPastDue() {
        return 0;
    }

    @Column("The amount overdue just before it.")
    default Money pastDueAmount() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (change() == Change.FORBEARANCE && financialDifficulty() == Answer.NO) {
            report.accept(
                    "change",
                    "the row counts as forbearance, yet denies financial difficulty; write modification, refinancing or clause to have it tested");
        }
        if (concession() && financialDifficulty() == Answer.NO) {
            report.accept("concession", "expected no, since financial_difficulty is no");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableForbearance.Builder {}
}
