package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Reduction} that say why it may be permitted. */
public interface ReductionGrounds {
    @Column("The tier of the instruments that replace it, if any do.")
    @Nullable
    ReducedTier replacementTier();

    @Column("Their amount.")
    default Money replacementAmount() {
        return Money.ZERO;
    }

    @Column("The day they are issued. From that day they belong in the other tables.")
    @Nullable
    LocalDate replacementDate();

    @Column("What the replaced amount costs in a year.")
    @Nullable
    Money yearlyCost();

    @Column("What the replacement costs in a year.")
    @Nullable
    Money replacementCost();

    @Column("Does the authority find that profitability stays sound after the replacement, under stress too?")
    default Answer staysProfitable() {
        return Answer.UNANSWERED;
    }

    @Column("The amount by which the authority wants every requirement to be exceeded afterwards.")
    @Nullable
    Money margin();

    @Column("For AT1 or Tier 2 in its first five years: the ground for reducing it so early.")
    @Nullable
    EarlyGround earlyGround();

    @Column(
            "Does the authority accept that ground: a change as certain or material and unforeseeable, an issue as grandfathered, a replacement as beneficial and exceptional?")
    default Answer groundAccepted() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Has the authority waived its conditions, and limited redemption instead, because national law forbids refusing to redeem?")
    default Answer conditionsWaived() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Is the resolution authority satisfied that own funds must replace these liabilities to meet the requirements?")
    default Answer neededForCompliance() {
        return Answer.UNANSWERED;
    }

    /** Reports each way in which these columns contradict each other. */
    @Internal
    default void groundContradictions(BiConsumer<String, String> report) {
        boolean replaced = replacementTier() != null;
        if (replaced != replacementAmount().isPositive() || replaced != (replacementDate() != null)) {
            report.accept(
                    "replacement_tier", "expected replacement_tier, replacement_amount and replacement_date together");
        }
    }
}
