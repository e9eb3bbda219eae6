package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code market_indices} table. */
@Table(
        name = "market_indices",
        description = "The market indices on which distributions on the institution's instruments rely.",
        key = "index_id")
@Needs("Finding")
@Generated
@Value.Immutable
public interface MarketIndex extends Row, Examined<MarketIndex, IndexCriterion> {
    @Column("The index's id.")
    String indexId();

    @Column("What the index follows.")
    MarketIndexKind kind();

    @Column("For an interest rate index: are interbank lending rates set by it?")
    default Answer setsInterbankRates() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For an interest rate index: does the institution's floating rate debt in that currency refer to it? Yes if there is no such debt.")
    default Answer usedForOwnDebt() {
        return Answer.UNANSWERED;
    }

    @Column("For an interest rate index: is it an average, worked out by a body independent of the panel?")
    default Answer independentAverage() {
        return Answer.UNANSWERED;
    }

    @Column("For an interest rate index: does each rate come from quotes by a panel active in that interbank market?")
    default Answer quotedByPanel() {
        return Answer.UNANSWERED;
    }

    @Column("The number of different contributors, before any quote is discarded.")
    @Nullable
    Integer panelSize();

    @Column("The assets plus liabilities of the effective contributors, in the domestic currency.")
    @Nullable
    Money panelBalance();

    @Column("The same sum for all credit institutions, branches and money market funds in the Member State.")
    @Nullable
    Money marketBalance();

    @Column("For a stock index: is it appropriately diversified under CRR 344?")
    default Answer diversified() {
        return Answer.UNANSWERED;
    }

    @Column("Is the institution itself a reference entity in the index?")
    default boolean referenceEntity() {
        return false;
    }

    @Column("If so, does it consider the index significantly correlated with its own credit standing or a parent's?")
    default Answer correlated() {
        return Answer.UNANSWERED;
    }

    @Column("Has the authority determined that there is such a correlation?")
    default boolean authorityFindsCorrelation() {
        return false;
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return indexId();
    }

    @Override
    @Internal
    @Value.NonAttribute
    default MarketIndex answers() {
        return this;
    }

    @Override
    @Internal
    default IndexCriterion condition(String column, Answer met, String complaint) {
        return new IndexCriterion(indexId(), met, column, complaint);
    }

    /** A criterion that the index meets where this column says yes. The complaint continues "the index …". */
    default IndexCriterion requires(String column, Answer answer, String complaint) {
        return new IndexCriterion(indexId(), answer, column, complaint);
    }

    /** A criterion that the index misses. */
    @Override
    default IndexCriterion fails(String complaint) {
        return requires("", Answer.NO, complaint);
    }

    /** A criterion that cannot be tested while this column is empty. */
    @Override
    default IndexCriterion leavesOpen(String column) {
        return requires(column, Answer.UNANSWERED, "");
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        Money panel = panelBalance();
        Money market = marketBalance();
        if (market != null && (market.isZero() || (panel != null && panel.compareTo(market) > 0))) {
            report.accept("market_balance", "expected more than zero, and at least panel_balance");
        }
        if (!referenceEntity() && (correlated() == Answer.YES || authorityFindsCorrelation())) {
            report.accept("reference_entity", "expected yes, since the row reports a correlation");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableMarketIndex.Builder {}
}
