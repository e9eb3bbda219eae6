package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code profit_transfer} table. */
@Table(
        name = "profit_transfer",
        description = "Agreements under which the institution must hand its annual result to its parent, CRR 28(3).",
        key = "agreement_id")
@Needs({"TransferInForce", "Finding"})
@Generated
@Value.Immutable
public interface ProfitTransfer extends Row {
    @Column("The agreement's id.")
    String agreementId();

    @Column("The day it was entered into.")
    LocalDate startDate();

    @Column("The day it was last changed.")
    @Nullable
    LocalDate changedDate();

    @Column("Its last day, if it has been terminated.")
    @Nullable
    LocalDate endDate();

    @Column("The day the authority was last told of it, or of its change or end, with a copy.")
    @Nullable
    LocalDate notifiedDate();

    @Column("The parent's share of the voting rights.")
    Rate parentVotes();

    @Column("The parent's share of the capital.")
    Rate parentCapital();

    @Column("Are the parent and the institution in one Member State?")
    default Answer sameMemberState() {
        return Answer.UNANSWERED;
    }

    @Column("Was it concluded for legitimate tax purposes?")
    default Answer forTaxPurposes() {
        return Answer.UNANSWERED;
    }

    @Column(
            "May the institution put any of its profit into reserves or the fund for general banking risk before it pays?")
    default Answer mayRetainProfit() {
        return Answer.UNANSWERED;
    }

    @Column("Must the parent make good all of the institution's losses?")
    default Answer parentCoversLosses() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Can it be ended only with effect from the next accounting year, with the current year's losses still covered?")
    default Answer endsAtYearEnd() {
        return Answer.UNANSWERED;
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return agreementId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (parentVotes().compareTo(Rate.ONE) > 0) {
            report.accept("parent_votes", "expected at most 100%");
        }
        if (parentCapital().compareTo(Rate.ONE) > 0) {
            report.accept("parent_capital", "expected at most 100%");
        }
        LocalDate changed = changedDate();
        if (changed != null && changed.isBefore(startDate())) {
            report.accept("changed_date", "expected a day after start_date");
        }
        LocalDate end = endDate();
        if (end != null && end.isBefore(changed == null ? startDate() : changed)) {
            report.accept("end_date", "expected a day after start_date and changed_date");
        }
    }

    /**
     * The day of its start, change or end, whichever came last by {@code today}.
     *
     * @deprecated the rules of CRR 28(3) choose the day
     */
    @Deprecated
    default LocalDate lastEvent(LocalDate today) {
        LocalDate end = endDate();
        if (end != null && !end.isAfter(today)) {
            return end;
        }
        LocalDate changed = changedDate();
        return changed != null && !changed.isAfter(today) ? changed : startDate();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableProfitTransfer.Builder {}
}
