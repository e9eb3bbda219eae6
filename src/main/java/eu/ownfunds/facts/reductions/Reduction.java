package eu.ownfunds.facts.reductions;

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

/** The {@code reductions} table. Further columns are declared by topic, in the interfaces that it extends. */
@Table(
        name = "reductions",
        description =
                "Calls, redemptions and repurchases of own funds or eligible liabilities, one row for each permission that is sought or held. A day after the reporting date is a plan.",
        key = "reduction_id")
@Needs("ReductionTerms")
@Generated
@Value.Immutable
public interface Reduction extends Row, ReductionGrounds, ReductionApplication {
    @Column("The reduction's id.")
    String reductionId();

    @Column(value = "The instrument that is reduced, if it is listed.", refersTo = "instruments")
    @Nullable
    String instrumentId();

    @Column("What is reduced. Needed where there is no instrument_id.")
    @Nullable
    ReducedTier tier();

    @Column(
            "The amount for which permission is sought or held, with its share premium; for a cooperative's advance permission, net of new subscriptions.")
    Money amount();

    @Column("The kind of permission: for a single action, or one of those given in advance for an amount.")
    default PermissionKind permission() {
        return PermissionKind.SINGLE;
    }

    @Column("Where there is no instrument_id: the day the instruments were issued.")
    @Nullable
    LocalDate issueDate();

    @Column("Where there is no instrument_id: the day they must be repaid, if they have one.")
    @Nullable
    LocalDate maturityDate();

    @Column(
            "The size of the issue before this reduction, valued like amount. If empty, it is taken from the instrument.")
    @Nullable
    Money issueAmount();

    @Column("Is only share premium reduced or distributed?")
    default boolean premiumOnly() {
        return false;
    }

    @Column(
            "Are these liabilities eligible only under the resolution directive, or issued by an entity that is no institution?")
    default boolean mrelOnly() {
        return false;
    }

    @Column("The day the complete application is sent.")
    @Nullable
    LocalDate applicationDate();

    @Column("The day the permission is granted.")
    @Nullable
    LocalDate permissionDate();

    @Column("The last day of the permission, by its terms or by its withdrawal.")
    @Nullable
    LocalDate expiryDate();

    @Column("The day the reduction is announced to the holders.")
    @Nullable
    LocalDate announcementDate();

    @Column("The day it is carried out, or the first such day.")
    @Nullable
    LocalDate actionDate();

    @Column(
            name = "certain",
            value =
                    "Is it sufficiently certain to take place? Only a no, on a single action, makes the deduction wait for the announcement.")
    default Answer certainAnswer() {
        return Answer.UNANSWERED;
    }

    /** Whether {@code certain} is yes. */
    @Value.NonAttribute
    default boolean certain() {
        return certainAnswer() == Answer.YES;
    }

    @Column(
            "How much is done by the reporting date, and so is gone from the other tables or listed in holdings. If empty: all of a single action from its action_date, and otherwise only held_amount.")
    @Nullable
    Money carriedOut();

    @Column("Under a cooperative's advance permission: new CET1 instruments paid in since it was granted.")
    default Money newSubscriptions() {
        return Money.ZERO;
    }

    @Column("Are the instruments bought to be passed on to employees as pay?")
    default boolean forEmployees() {
        return false;
    }

    @Column("How much is held for employees on the reporting date, and is not listed in holdings.")
    default Money heldAmount() {
        return Money.ZERO;
    }

    @Column("How much of held_amount an interim or year-end report has already charged to own funds.")
    default Money expensedAmount() {
        return Money.ZERO;
    }

    @Column(value = "The general permission that this one renews.", refersTo = "reductions")
    @Nullable
    String renews();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return reductionId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (instrumentId() == null && tier() == null) {
            report.accept("tier", "expected a tier or an instrument_id");
        }
        if (instrumentId() != null && (issueDate() != null || maturityDate() != null)) {
            report.accept("instrument_id", "a listed instrument has its issue_date and maturity_date in instruments");
        }
        if (!amount().isPositive()) {
            report.accept("amount", "expected more than zero");
        }
        if (reductionId().equals(renews()) || (renews() != null && permission() == PermissionKind.SINGLE)) {
            report.accept("renews", "expected the id of another row, and only on a permission given in advance");
        }
        if (Dates.isBefore(maturityDate(), issueDate())) {
            report.accept("maturity_date", "expected a day after issue_date");
        }
        if (Dates.isBefore(permissionDate(), applicationDate())) {
            report.accept("permission_date", "expected no day before application_date");
        }
        if (Dates.isBefore(expiryDate(), permissionDate())) {
            report.accept("expiry_date", "expected no day before permission_date");
        }
        amountContradictions(report);
        groundContradictions(report);
    }

    private void amountContradictions(BiConsumer<String, String> report) {
        Money done = carriedOut();
        if (done != null && done.isPositive() && actionDate() == null) {
            report.accept("action_date", "expected the first day on which some of carried_out was done");
        }
        if (newSubscriptions().isPositive() && permission() != PermissionKind.COOPERATIVE) {
            report.accept("new_subscriptions", "expected nothing unless permission is cooperative");
        }
        if (heldAmount().isPositive() && !forEmployees()) {
            report.accept("held_amount", "expected nothing unless for_employees is yes");
        }
        if (expensedAmount().compareTo(heldAmount()) > 0) {
            report.accept("expensed_amount", "expected no more than held_amount");
        }
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default @Nullable LocalDate getIssueDate() {
        return issueDate();
    }

    /** For rules, as {@link #getIssueDate} is. */
    @Value.NonAttribute
    default @Nullable Money getIssueAmount() {
        return issueAmount();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableReduction.Builder {
        public Builder certain(boolean certain) {
            return certainAnswer(certain ? Answer.YES : Answer.NO);
        }
    }
}
