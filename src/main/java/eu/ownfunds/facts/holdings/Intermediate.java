package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code intermediates} table. */
@Table(
        name = "intermediates",
        description = "Funds and other entities through which the institution may hold capital instruments.",
        key = "intermediate_id")
@Needs({"LookThroughChoice", "Refusal"})
@Generated
@Value.Immutable
public interface Intermediate extends Row {
    @Column("The entity's id.")
    String intermediateId();

    @Column(
            "What the entity is. A holding_vehicle exists to hold financial sector instruments; a supervised_entity is under the CRR by national law, or must deduct such holdings itself.")
    IntermediateKind kind();

    @Column(
            "Is it controlled or significantly influenced by the institution, a parent of it, or a subsidiary of either?")
    default boolean groupControlled() {
        return false;
    }

    @Column(
            "Is it so controlled or influenced, jointly, by the institution's protection scheme or network, or by members of it?")
    default boolean networkControlled() {
        return false;
    }

    @Column("Does the authority consider that it is used to get round the deduction?")
    default boolean circumvents() {
        return false;
    }

    @Column("Does the institution bear the investment risk of this defined benefit fund?")
    default Answer bearsInvestmentRisk() {
        return Answer.UNANSWERED;
    }

    @Column("Is that fund legally separate from the institution, and independently governed?")
    default Answer separateGovernance() {
        return Answer.UNANSWERED;
    }

    @Column("Are its rules approved by an independent regulator, or set by national law?")
    default Answer rulesApproved() {
        return Answer.UNANSWERED;
    }

    @Column("Does the law bind its trustees to act prudently, for the beneficiaries alone, and within its rules?")
    default Answer impartialTrustees() {
        return Answer.UNANSWERED;
    }

    @Column("Do its rules restrict what it may invest in the institution's own funds instruments?")
    default Answer sponsorLimit() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Has the authority accepted the structure-based approach for this entity, the default one being too burdensome?")
    default Answer structureBased() {
        return Answer.UNANSWERED;
    }

    @Column("Is it impossible to tell what the entity holds, even as a maximum from its mandate?")
    default boolean holdingsUnknown() {
        return false;
    }

    @Column(
            "Is there no reasonable way to find how much of the institution's own CET1 it holds? Only yes claims the exception for small amounts.")
    default Answer ownShareUnknowable() {
        return Answer.UNANSWERED;
    }

    @Column("The institution's CET1 capital, as last reported, against which that exception is tested.")
    @Nullable
    Money reportedCet1();

    @Column("If a third party worked out this fund's maximum amounts, does it meet the conditions of CRR 132?")
    default Answer thirdPartyEligible() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return intermediateId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableIntermediate.Builder {}
}
