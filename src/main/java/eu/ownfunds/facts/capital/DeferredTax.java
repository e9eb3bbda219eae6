package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code deferred_tax} table. */
@Table(
        name = "deferred_tax",
        description = "Deferred tax assets that rely on future profit, one row for each taxable entity.",
        key = "taxable_entity")
@Needs({"TaxAssets", "TaxOffset"})
@Generated
@Value.Immutable
public interface DeferredTax extends Row {
    @Column("The entity, or the tax group, that is taxed.")
    String taxableEntity();

    @Column("Assets that arise from temporary differences.")
    default Money temporary() {
        return Money.ZERO;
    }

    @Column("Assets that do not, such as losses carried forward.")
    default Money notTemporary() {
        return Money.ZERO;
    }

    @Column(
            name = "liabilities",
            value =
                    "Associated deferred tax liabilities, without those already set against intangibles or pension assets.")
    @Nullable
    Money givenLiabilities();

    /** The column {@code liabilities}, or zero where it is empty. */
    @Value.NonAttribute
    default Money liabilities() {
        return Objects.requireNonNullElse(givenLiabilities(), Money.ZERO);
    }

    @Column("May the entity set these assets and liabilities off in law, before one tax authority? Only yes nets them.")
    default Answer offsetAllowed() {
        return Answer.UNANSWERED;
    }

    @Column(
            name = "recognised_liabilities",
            value = "Instead of liabilities: all the deferred tax liabilities in its accounts.")
    @Nullable
    Money givenRecognisedLiabilities();

    /** The column {@code recognised_liabilities}, or zero where it is empty. */
    @Value.NonAttribute
    default Money recognisedLiabilities() {
        return Objects.requireNonNullElse(givenRecognisedLiabilities(), Money.ZERO);
    }

    @Column("The part of recognised_liabilities that arises from intangible assets and from pension fund assets.")
    default Money intangibleAndPensionLiabilities() {
        return Money.ZERO;
    }

    @Column("The part of the rest that arises under the tax law of another jurisdiction than the assets.")
    default Money foreignLiabilities() {
        return Money.ZERO;
    }

    @Column(
            "In a consolidated return, the tax group or fiscal unity of which the entity is a member. It nets nothing where institution.consolidated is no.")
    @Nullable
    String taxGroup();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    /** Both kinds of asset together. */
    @Value.NonAttribute
    default Money assets() {
        return temporary().plus(notTemporary());
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return taxableEntity();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (liabilities().isPositive() && recognisedLiabilities().isPositive()) {
            report.accept("liabilities", "it is derived from recognised_liabilities; give one of them, not both");
        }
        if (intangibleAndPensionLiabilities().plus(foreignLiabilities()).compareTo(recognisedLiabilities()) > 0) {
            report.accept(
                    "recognised_liabilities",
                    "expected at least its parts, intangible_and_pension_liabilities and foreign_liabilities");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableDeferredTax.Builder {
        public Builder liabilities(Money amount) {
            return givenLiabilities(Objects.requireNonNull(amount, "liabilities"));
        }

        public Builder recognisedLiabilities(Money amount) {
            return givenRecognisedLiabilities(Objects.requireNonNull(amount, "recognisedLiabilities"));
        }
    }
}
