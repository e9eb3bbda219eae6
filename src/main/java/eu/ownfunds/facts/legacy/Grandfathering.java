package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code grandfathering} table. */
@Table(
        name = "grandfathering",
        description =
                "What sets the caps on grandfathered instruments. Amounts are those of 31 December 2012, with share premium.",
        oneRow = true)
@Needs({"LegacyCap", "Finding"})
@Generated
@Value.Immutable
public interface Grandfathering extends Row {
    @Column("The share of each base that the authority lets count in the reporting year.")
    Rate applicablePercentage();

    @Column("Grandfathered CET1 capital then in issue, without premium that CRR 485 keeps.")
    default Money cet1Base() {
        return Money.ZERO;
    }

    @Column("Grandfathered AT1 instruments then in issue.")
    default Money at1Base() {
        return Money.ZERO;
    }

    @Column("The part of at1_base that was above the national limits on hybrids.")
    default Money at1OverLimits() {
        return Money.ZERO;
    }

    @Column("The part of at1_base that lost its standing at a call with an incentive to redeem in 2012.")
    default Money at1Lapsed() {
        return Money.ZERO;
    }

    @Column("Grandfathered Tier 2 items then in issue, with subordinated loans after their national amortisation.")
    default Money t2Base() {
        return Money.ZERO;
    }

    @Column("The part of t2_base that was above the national limits.")
    default Money t2OverLimits() {
        return Money.ZERO;
    }

    @Column("The part of t2_base that lost its standing at a call with an incentive to redeem in 2012.")
    default Money t2Lapsed() {
        return Money.ZERO;
    }

    @Column("Does the institution choose to count what is above a cap in the lower tiers?")
    default boolean excessMovesDown() {
        return false;
    }

    @Column("The most that it chooses to move into AT1; if empty, all that fits.")
    @Nullable
    Money mostIntoAt1();

    @Column("The most that it chooses to move into Tier 2; if empty, all that fits.")
    @Nullable
    Money mostIntoT2();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    /** The most that the institution moves into a tier, if it sets a limit. */
    default @Nullable Money mostInto(Tier tier) {
        return switch (tier) {
            case CET1 -> null;
            case AT1 -> mostIntoAt1();
            case T2 -> mostIntoT2();
        };
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (at1OverLimits().plus(at1Lapsed()).compareTo(at1Base()) > 0) {
            report.accept("at1_base", "expected at least at1_over_limits plus at1_lapsed, which are parts of it");
        }
        if (t2OverLimits().plus(t2Lapsed()).compareTo(t2Base()) > 0) {
            report.accept("t2_base", "expected at least t2_over_limits plus t2_lapsed, which are parts of it");
        }
        if (!excessMovesDown() && (mostIntoAt1() != null || mostIntoT2() != null)) {
            report.accept("excess_moves_down", "expected yes, since most_into_at1 or most_into_t2 is given");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableGrandfathering.Builder {}
}
