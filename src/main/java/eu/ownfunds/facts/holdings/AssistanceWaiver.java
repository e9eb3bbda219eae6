package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code assistance_waivers} table. */
@Table(
        name = "assistance_waivers",
        description = "Temporary waivers from deduction for holdings taken on to rescue their issuer.",
        key = "issuer_id")
@Needs({"WaiverEnd", "Finding"})
@Generated
@Value.Immutable
public interface AssistanceWaiver extends Row {
    @Column(value = "The entity that is assisted.", refersTo = "issuers")
    String issuerId();

    @Column("Has the authority granted the waiver? Only yes applies it.")
    default Answer granted() {
        return Answer.UNANSWERED;
    }

    @Column("The waiver's first day.")
    LocalDate startDate();

    @Column("Its last day, as granted.")
    LocalDate endDate();

    @Column("When the operation began, if that is not the waiver's first day. Holdings from then on are new.")
    @Nullable
    LocalDate planStartDate();

    @Column("The last day that the operation's plan foresees.")
    LocalDate planEndDate();

    @Column("Has the authority approved the plan?")
    default Answer planApproved() {
        return Answer.UNANSWERED;
    }

    @Column("Does the plan state its phases, timing and objectives, and the part that the holdings play?")
    default Answer planDetailed() {
        return Answer.UNANSWERED;
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return issuerId();
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default String getIssuerId() {
        return issuerId();
    }

    /** The first day of the operation. */
    @Value.NonAttribute
    default LocalDate operationStart() {
        return Objects.requireNonNullElse(planStartDate(), startDate());
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (endDate().isBefore(startDate())) {
            report.accept("end_date", "expected a day that is not before start_date");
        }
        if (planEndDate().isBefore(operationStart())) {
            report.accept("plan_end_date", "expected a day that is not before the operation began");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableAssistanceWaiver.Builder {}
}
