package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Dates;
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

/** The {@code write_downs} table. */
@Table(
        name = "write_downs",
        description =
                "Trigger events that the institution has determined, one row for each AT1 instrument to be written down or converted.",
        key = {"instrument_id", "trigger_date"})
@Needs({"TriggerEvent", "Finding"})
@Generated
@Value.Immutable
public interface WriteDown extends Row {
    @Column(value = "The instrument.", refersTo = "instruments")
    String instrumentId();

    @Column("The day on which the institution determined that the trigger event had occurred.")
    LocalDate triggerDate();

    @Column("The instrument's principal just before this write-down or conversion.")
    Money principalBefore();

    @Column("The principal written down or converted, once that amount is set.")
    default Money amount() {
        return Money.ZERO;
    }

    @Column("The day on which that amount was set; done_date if empty.")
    @Nullable
    LocalDate amountSetDate();

    @Column("The day on which it was carried out. From then on, the instrument's amount is the reduced principal.")
    @Nullable
    LocalDate doneDate();

    @Column("The day by which the authority wants the amount set, if it has shortened the month.")
    @Nullable
    LocalDate authorityDeadline();

    @Column("Was the authority told at once?")
    default Answer authorityInformed() {
        return Answer.UNANSWERED;
    }

    @Column("Have the holders been told?")
    default Answer holdersInformed() {
        return Answer.UNANSWERED;
    }

    @Column("Do the terms or the authority require an independent review of the amount?")
    default boolean reviewRequired() {
        return false;
    }

    @Column("The day on which that review was commissioned.")
    @Nullable
    LocalDate reviewStartDate();

    @Column(
            "Is there any case in which the institution must write it up, or must pay a coupon on the reduced principal?")
    default boolean writeUpObligatory() {
        return false;
    }

    @Column("How much of the amount has been written up since.")
    default Money writtenUp() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return instrumentId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        notBeforeTrigger("amount_set_date", amountSetDate(), report);
        notBeforeTrigger("done_date", doneDate(), report);
        notBeforeTrigger("authority_deadline", authorityDeadline(), report);
        LocalDate done = doneDate();
        if (Dates.isBefore(done, amountSetDate())) {
            report.accept("done_date", "expected amount_set_date or a later day");
        }
        if (amount().compareTo(principalBefore()) > 0) {
            report.accept("amount", "expected no more than principal_before");
        }
        if (writtenUp().compareTo(amount()) > 0 || (done == null && writtenUp().isPositive())) {
            report.accept("written_up", "expected no more than amount, and nothing without a done_date");
        }
    }

    private void notBeforeTrigger(String column, @Nullable LocalDate day, BiConsumer<String, String> report) {
        if (day != null && day.isBefore(triggerDate())) {
            report.accept(column, "expected trigger_date or a later day");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableWriteDown.Builder {}
}
