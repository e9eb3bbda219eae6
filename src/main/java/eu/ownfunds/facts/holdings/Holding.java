package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code holdings} table. */
@Table(
        name = "holdings",
        description =
                "Holdings of the institution's own capital instruments and of those of financial sector entities.",
        key = "holding_id")
@Needs({"Position", "ValuedHolding", "SyntheticHolding", "Finding"})
@Generated
@Value.Immutable
public interface Holding extends Row {
    @Column("The holding's id.")
    String holdingId();

    @Column("The issuer's id. It needs a row in issuers only where the tier or the relation is to be derived.")
    @Nullable
    String issuerId();

    @Column("The tier in which the instrument would count had the institution issued it.")
    @Nullable
    Tier tier();

    @Column(
            "The size of the position: net of shorts and underwriting unless other rows and columns give those, and the notional amount of a synthetic product.")
    Money amount();

    @Column(
            "Whose instrument it is: the institution's own, a reciprocal cross holding, or that of an issuer in which the investment is or is not significant.")
    @Nullable
    Relation relation();

    @Column("When the instrument was acquired, or the contract signed.")
    @Nullable
    LocalDate tradeDate();

    @Column(
            "When the position matures; empty if it never does. For a derivative or a short it is the contract's date, not the instrument's.")
    @Nullable
    LocalDate maturityDate();

    @Column("Is the position in the trading book? For an indirect holding, is the institution's funding?")
    default boolean tradingBook() {
        return false;
    }

    @Column("The underlying instrument, such as its ISIN. A short nets only against longs that name the same one.")
    @Nullable
    String securityId();

    @Column("Is this a short position?")
    default boolean shortPosition() {
        return false;
    }

    @Column(
            "Does a short in the institution's own instruments carry counterparty risk? Only no lets it net outside its index.")
    default Answer counterpartyRisk() {
        return Answer.UNANSWERED;
    }

    @Column("For an underwriting position, the working days for which it has been held.")
    @Nullable
    Integer underwritingDays();

    @Column("Goodwill within the amount that the institution identifies separately, and gives in no other table.")
    default Money goodwill() {
        return Money.ZERO;
    }

    @Column("The contract that makes this a synthetic position; empty for the instrument itself.")
    @Nullable
    SyntheticProduct product();

    @Column("An option's delta, without its sign.")
    @Nullable
    Rate delta();

    @Column("The market value of a bought call outside the trading book.")
    @Nullable
    Money marketValue();

    @Column(
            value = "The intermediate entity that holds the instrument; the amount is then all that the entity holds.",
            refersTo = "intermediates")
    @Nullable
    String heldBy();

    @Column("Is the amount the most that the intermediate entity's mandate allows, since what it holds is not known?")
    default boolean mandateMaximum() {
        return false;
    }

    @Column(
            value =
                    "The index in which this is a position; the amount is then the whole position, before any look-through.",
            refersTo = "indices")
    @Nullable
    String indexId();

    @Column("Is the position carried at fair value?")
    default boolean fairValue() {
        return false;
    }

    @Column("Do the institution's internal controls find this short in an index an effective hedge?")
    default Answer effectiveHedge() {
        return Answer.UNANSWERED;
    }

    @Column("Has the authority found those controls adequate within the last year?")
    default Answer controlsApproved() {
        return Answer.UNANSWERED;
    }

    @Column("Which own-fund insurance item the instrument is, where an insurer issued it.")
    @Nullable
    InsuranceItem insuranceItem();

    @Column("Is the instrument capital under its issuer's company law?")
    default boolean shareCapital() {
        return false;
    }

    @Column("Does it count without limit in the highest tier of its issuer's regulatory capital?")
    default boolean highestQuality() {
        return false;
    }

    @Column(
            "Does it take the first and largest share of losses, rank last, and have no preferential or preset distributions?")
    default boolean firstLoss() {
        return false;
    }

    @Column("Is it subordinated?")
    default boolean subordinated() {
        return false;
    }

    @Column("Does it absorb losses while its issuer is a going concern, with coupons that the issuer may cancel?")
    default boolean absorbsLosses() {
        return false;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return holdingId();
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default @Nullable String getIssuerId() {
        return issuerId();
    }

    /** Whether the row gives its tier and relation, and no column that could change its amount or hedge it. */
    @Value.NonAttribute
    default boolean plain() {
        return tier() != null
                && relation() != null
                && tradeDate() == null
                && securityId() == null
                && !shortPosition()
                && underwritingDays() == null
                && goodwill().isZero()
                && product() == null
                && heldBy() == null
                && indexId() == null;
    }

    /** Whether the row says anything from which a tier can be derived. */
    @Value.NonAttribute
    default boolean describesInstrument() {
        return insuranceItem() != null
                || shareCapital()
                || highestQuality()
                || firstLoss()
                || subordinated()
                || absorbsLosses();
    }

    /** Whether the row gives a maturity to the instrument itself, and not to a derivative or a short on it. */
    @Value.NonAttribute
    default boolean datedInstrument() {
        return maturityDate() != null && product() == null && !shortPosition();
    }

    /** Whether the row is an option of any kind. */
    @Value.NonAttribute
    default boolean option() {
        return product() == SyntheticProduct.CALL_BOUGHT
                || product() == SyntheticProduct.PUT_SOLD
                || product() == SyntheticProduct.OTHER_OPTION;
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        HoldingChecks.run(this, report);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableHolding.Builder {}
}
