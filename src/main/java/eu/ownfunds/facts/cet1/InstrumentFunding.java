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

/** The {@code instrument_funding} table. */
@Table(
        name = "instrument_funding",
        description =
                "Loans, guarantees and other funding given to holders of the institution's instruments, of any tier. A row that says no more is a loan by the institution to buy them.",
        key = "funding_id")
@Needs({"NetFunding", "Finding"})
@Generated
@Value.Immutable
public interface InstrumentFunding extends Row {
    @Column("The funding's id.")
    String fundingId();

    @Column(value = "The instrument that the investor holds.", refersTo = "instruments")
    String instrumentId();

    @Column("The funding outstanding, before impairment.")
    Money amount();

    @Column("The impairment allowance assessed for this funding alone.")
    default Money impairment() {
        return Money.ZERO;
    }

    @Column(
            "What the investor paid for its holding; no more is taken out. Share it out where one investor has several rows.")
    @Nullable
    Money holding();

    @Column("The day the funding was granted.")
    @Nullable
    LocalDate grantedDate();

    @Column(
            "Who funds the investor: the institution, an entity of its group or network, an outside lender whose risk the group bears, a borrower who passes it on, or the institution through one group entity to another.")
    default FundingRoute route() {
        return FundingRoute.DIRECT;
    }

    @Column("The funding was neither granted nor used to acquire the instrument.")
    default boolean otherPurpose() {
        return false;
    }

    @Column("The investor has a qualifying holding in the institution, or is a related party under IAS 24.")
    default boolean relatedParty() {
        return false;
    }

    @Column("For another purpose: can the institution show that third parties get similar terms?")
    default Answer marketTerms() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For another purpose: can it show that the investor can pay interest and principal without distributions on the instrument or its sale?")
    default Answer servicedIndependently() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For another purpose: does it check that the funding buys none of its instruments, continually for a related party and as best it can for others?")
    default Answer useMonitored() {
        return Answer.UNANSWERED;
    }

    @Column(
            "The investor is inside the institution's consolidation, its network's aggregated calculation or its conglomerate.")
    default boolean investorInGroup() {
        return false;
    }

    @Column(
            "The lender belongs to the institution's protection scheme, which has no permission under CRR 49(3), and deducts this funding from its own capital.")
    default boolean deductedInScheme() {
        return false;
    }

    @Column("National law or the statutes oblige the borrower to subscribe, and so become a member, to get the loan.")
    default boolean forMembership() {
        return false;
    }

    @Column("Does the authority regard that subscription as immaterial? Only yes spares the loan.")
    default Answer subscriptionImmaterial() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return fundingId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (impairment().compareTo(amount()) > 0) {
            report.accept("impairment", "expected no more than amount");
        }
        if (holding() == null && otherPurpose() && (relatedParty() || route() == FundingRoute.CIRCULAR)) {
            report.accept("holding", "needed where a related party or a group entity is funded for another purpose");
        }
        if (deductedInScheme() && route() != FundingRoute.GROUP_ENTITY) {
            report.accept("deducted_in_scheme", "yes needs the route group_entity");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableInstrumentFunding.Builder {}
}
