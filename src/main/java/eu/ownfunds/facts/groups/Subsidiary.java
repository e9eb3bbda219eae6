package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code subsidiaries} table. */
@Table(
        name = "subsidiaries",
        description =
                "The group's subsidiaries and special purpose entities, and the capital that third parties hold in them.",
        key = "subsidiary_id")
@Needs("Item")
@Generated
@Value.Immutable
public interface Subsidiary extends Row, Examined<Subsidiary, SubsidiaryCondition> {
    @Column("The subsidiary's id.")
    String subsidiaryId();

    @Column(
            value =
                    "The subsidiary that owns it, or in which a special purpose entity invests. Empty for the institution.",
            refersTo = "subsidiaries")
    @Nullable
    String parentId();

    @Column("What kind of undertaking it is.")
    @Nullable
    SubsidiaryKind kind();

    @Column("Its CET1 capital, whoever holds it; for a subgroup, consolidated but without minority interests.")
    default Money cet1() {
        return Money.ZERO;
    }

    @Column("Its AT1 capital, on the same basis and without CET1.")
    default Money at1() {
        return Money.ZERO;
    }

    @Column("Its Tier 2 capital, on the same basis.")
    default Money t2() {
        return Money.ZERO;
    }

    @Column("Its CET1 items before filters and deductions. Empty: the same as cet1.")
    @Nullable
    Money cet1Items();

    @Column("Its AT1 items before deductions. Empty: the same as at1.")
    @Nullable
    Money at1Items();

    @Column("Its Tier 2 items before deductions, without credit risk adjustments. Empty: the same as t2.")
    @Nullable
    Money t2Items();

    @Column("The amount of its CET1 items that persons outside the group own.")
    default Money thirdPartyCet1() {
        return Money.ZERO;
    }

    @Column("The amount of its AT1 items that persons outside the group own.")
    default Money thirdPartyAt1() {
        return Money.ZERO;
    }

    @Column("The amount of its Tier 2 items that persons outside the group own.")
    default Money thirdPartyT2() {
        return Money.ZERO;
    }

    @Column(
            name = "required_cet1",
            value = "The CET1 that it needs on its own or its subgroup's basis, with Pillar 2 and buffers.")
    @Nullable
    Money givenRequiredCet1();

    /** The column {@code required_cet1}, or zero where it is empty. */
    @Value.NonAttribute
    default Money requiredCet1() {
        return Objects.requireNonNullElse(givenRequiredCet1(), Money.ZERO);
    }

    @Column(
            name = "required_tier1",
            value =
                    "The Tier 1 that it needs on that basis, CET1 included. Empty is zero, or required_cet1 if it has no AT1.")
    @Nullable
    Money givenRequiredTier1();

    /** The column {@code required_tier1}, or zero where it is empty. */
    @Value.NonAttribute
    default Money requiredTier1() {
        return Objects.requireNonNullElse(givenRequiredTier1(), Money.ZERO);
    }

    @Column(
            name = "required_total",
            value =
                    "The own funds that it needs on that basis, Tier 1 included. Empty is zero, or required_tier1 if it has no Tier 2.")
    @Nullable
    Money givenRequiredTotal();

    /** The column {@code required_total}, or zero where it is empty. */
    @Value.NonAttribute
    default Money requiredTotal() {
        return Objects.requireNonNullElse(givenRequiredTotal(), Money.ZERO);
    }

    @Column("The part of the group's CET1 requirement that relates to it. Empty: required_cet1.")
    @Nullable
    Money consolidatedRequiredCet1();

    @Column("The part of the group's Tier 1 requirement that relates to it. Empty: required_tier1.")
    @Nullable
    Money consolidatedRequiredTier1();

    @Column("The part of the group's own funds requirement that relates to it. Empty: required_total.")
    @Nullable
    Money consolidatedRequiredTotal();

    @Column("Is it included in full in the prudential consolidation?")
    default Answer fullyConsolidated() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For a third-country holding company: is it regulated as strictly as banks there, under rules found equivalent?")
    default Answer equivalentRules() {
        return Answer.UNANSWERED;
    }

    @Column(
            "How much of third_party_cet1 the group has funded, directly or not. Write 0 for none; empty is unanswered.")
    @Nullable
    Money fundedByGroup();

    @Column("Whether the institution chooses not to work out this subsidiary's contribution.")
    default boolean calculationOmitted() {
        return false;
    }

    @Column("Whether its individual requirements are waived under CRR 7 or IFR 6.")
    default boolean individualWaiver() {
        return false;
    }

    @Column("Whether the authority allows the higher of its own and its consolidated requirement to be used.")
    default boolean higherRequirementAllowed() {
        return false;
    }

    @Column("The ground, if any, on which its minority interest counts in full.")
    @Nullable
    MinorityExemption exemption();

    @Column("For the holding_company exemption: its subgroup's share of the group's required CET1.")
    @Nullable
    Rate groupRequirementShare();

    @Column("For a special purpose entity: do its instruments meet CRR 52(1) or 63, as their tier demands?")
    default Answer instrumentsEligible() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For a special purpose entity: is its investment in own funds of a group member, in a form that meets CRR 52(1) or 63?")
    default Answer investmentEligible() {
        return Answer.UNANSWERED;
    }

    @Column("For a special purpose entity: cash set aside for coupons and redemptions that are due.")
    default Money dedicatedCash() {
        return Money.ZERO;
    }

    @Column(
            "For a special purpose entity: its assets beyond the investment and that cash. Write 0 for none; empty is unanswered.")
    @Nullable
    Money otherAssets();

    @Column("For a special purpose entity: its average total assets over the last three years.")
    @Nullable
    Money averageAssets();

    @Column("For a special purpose entity: whether the authority has waived the condition of a single asset.")
    default boolean assetWaiver() {
        return false;
    }

    @Column(
            "For a special purpose entity: the higher share of average_assets that the authority permits for running costs.")
    @Nullable
    Rate permittedAssetShare();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return subsidiaryId();
    }

    /** Whether it is a special purpose entity. */
    @Value.NonAttribute
    default boolean vehicle() {
        return kind() == SubsidiaryKind.SPECIAL_PURPOSE_ENTITY;
    }

    /** Its capital, after deductions. */
    default Money capital(GroupLevel level) {
        return level.sum(cet1(), at1(), t2());
    }

    /**
     * The items of one tier, before deductions.
     *
     * @deprecated The rules say what an empty cell means; match {@link SubsidiaryItems}.
     */
    @Deprecated
    default Money itemsOf(Tier tier) {
        return switch (tier) {
            case CET1 -> Objects.requireNonNullElse(cet1Items(), cet1());
            case AT1 -> Objects.requireNonNullElse(at1Items(), at1());
            case T2 -> Objects.requireNonNullElse(t2Items(), t2());
        };
    }

    /**
     * The items up to a level, before deductions.
     *
     * @deprecated The rules say what an empty cell means; match {@link SubsidiaryItems}.
     */
    @Deprecated
    default Money items(GroupLevel level) {
        return level.sum(itemsOf(Tier.CET1), itemsOf(Tier.AT1), itemsOf(Tier.T2));
    }

    /**
     * What it needs on its own basis.
     *
     * @deprecated It takes a given zero for an empty cell; match {@link SubsidiaryRequirement}.
     */
    @Deprecated
    default Money required(GroupLevel level) {
        return switch (described(level)) {
            case CET1 -> requiredCet1();
            case TIER1 -> requiredTier1();
            case TOTAL -> requiredTotal();
        };
    }

    /** A level that has neither items nor a requirement of its own is the level within it over again. */
    private GroupLevel described(GroupLevel level) {
        if (level == GroupLevel.TOTAL
                && requiredTotal().isZero()
                && itemsOf(Tier.T2).isZero()) {
            return described(GroupLevel.TIER1);
        }
        return level == GroupLevel.TIER1
                        && requiredTier1().isZero()
                        && itemsOf(Tier.AT1).isZero()
                ? GroupLevel.CET1
                : level;
    }

    /**
     * What the group needs on its account.
     *
     * @deprecated It takes a given zero for an empty cell; match {@link SubsidiaryRequirement}.
     */
    @Deprecated
    default Money consolidatedRequired(GroupLevel level) {
        Money given =
                switch (level) {
                    case CET1 -> consolidatedRequiredCet1();
                    case TIER1 -> consolidatedRequiredTier1();
                    case TOTAL -> consolidatedRequiredTotal();
                };
        if (given != null) {
            return given;
        }
        return described(level) == level ? required(level) : consolidatedRequired(described(level));
    }

    @Override
    @Internal
    @Value.NonAttribute
    default Subsidiary answers() {
        return this;
    }

    @Override
    @Internal
    default SubsidiaryCondition condition(String column, Answer met, String complaint) {
        return new SubsidiaryCondition(subsidiaryId(), met, column, complaint);
    }

    /** A condition that it fails. The complaint continues a sentence that starts with its id. */
    @Override
    default SubsidiaryCondition fails(String complaint) {
        return new SubsidiaryCondition(subsidiaryId(), Answer.NO, "", complaint);
    }

    /** A condition that is met where this column says yes. */
    default SubsidiaryCondition requires(String column, Answer answer, String complaint) {
        return new SubsidiaryCondition(subsidiaryId(), answer, column, complaint);
    }

    /** A condition that cannot be tested while this column is empty. */
    @Override
    default SubsidiaryCondition leavesOpen(String column) {
        return new SubsidiaryCondition(subsidiaryId(), Answer.UNANSWERED, column, "");
    }

    /** An amount of its third-party capital that counts for the group at a level. */
    default IncludedCapital includes(GroupLevel level, Money amount) {
        return new IncludedCapital(subsidiaryId(), level, amount);
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        for (Tier tier : Tier.values()) {
            Money held =
                    switch (tier) {
                        case CET1 -> thirdPartyCet1();
                        case AT1 -> thirdPartyAt1();
                        case T2 -> thirdPartyT2();
                    };
            if (held.compareTo(itemsOf(tier)) > 0) {
                report.accept(
                        "third_party_" + Words.of(tier),
                        "third parties cannot hold more than the whole: " + subsidiaryId() + " has " + tier.label()
                                + " items of " + itemsOf(tier));
            }
        }
        Money funded = fundedByGroup();
        if (funded != null && funded.compareTo(thirdPartyCet1()) > 0) {
            report.accept("funded_by_group", "expected no more than third_party_cet1, of which it is a part");
        }
        Rate share = groupRequirementShare();
        if (share != null && share.compareTo(Rate.ONE) > 0) {
            report.accept("group_requirement_share", "expected at most 100%");
        }
        vehicleContradictions(report);
    }

    private void vehicleContradictions(BiConsumer<String, String> report) {
        Rate permitted = permittedAssetShare();
        if (permitted != null && permitted.compareTo(Rate.ONE) > 0) {
            report.accept("permitted_asset_share", "expected at most 100%");
        }
        Money other = otherAssets();
        boolean describesVehicle = instrumentsEligible() == Answer.NO
                || investmentEligible() == Answer.NO
                || assetWaiver()
                || dedicatedCash().isPositive()
                || (other != null && other.isPositive());
        if (describesVehicle && !vehicle()) {
            report.accept(
                    "kind",
                    "expected special_purpose_entity, since the row fills in columns that only such an entity has");
        }
        if (vehicle()
                && (calculationOmitted() || individualWaiver() || higherRequirementAllowed() || exemption() != null)) {
            report.accept(
                    "kind",
                    "a special purpose entity has no calculation of its own to omit, waive or ease; say that in the row of the subsidiary in which it invests");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableSubsidiary.Builder {
        public Builder requiredCet1(Money amount) {
            return givenRequiredCet1(Objects.requireNonNull(amount, "requiredCet1"));
        }

        public Builder requiredTier1(Money amount) {
            return givenRequiredTier1(Objects.requireNonNull(amount, "requiredTier1"));
        }

        public Builder requiredTotal(Money amount) {
            return givenRequiredTotal(Objects.requireNonNull(amount, "requiredTotal"));
        }
    }
}
