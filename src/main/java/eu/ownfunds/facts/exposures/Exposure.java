package eu.ownfunds.facts.exposures;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code exposures} table. */
@Table(name = "exposures", description = "Loans, securities and commitments, performing or not.", key = "exposure_id")
@Generated
@Value.Immutable
public interface Exposure extends Row, InBook {
    @Column("The exposure's id. It is text: 007 stays 007.")
    String exposureId();

    @Column("The debtor's id. An exposure without one is taken as its debtor's only exposure.")
    @Nullable
    String obligorId();

    @Column("What the exposure is.")
    default ExposureKind kind() {
        return ExposureKind.DEBT_INSTRUMENT;
    }

    @Column("It is held in the trading book.")
    default boolean tradingBook() {
        return false;
    }

    @Column(
            "It is an undrawn facility that can be cancelled at any time without notice, or that lapses by itself when the borrower's credit worsens.")
    default boolean unconditionallyCancellable() {
        return false;
    }

    @Column("The day it was first granted, by whichever lender.")
    LocalDate originationDate();

    @Column("The day from which a change of terms raised the exposure to the obligor.")
    @Nullable
    LocalDate increaseDate();

    @Column(
            "The book value before provisions, net of write-offs and of any purchase discount. For a commitment, the nominal value.")
    Money grossAmount();

    @Column("Partial write-offs since it became non-performing.")
    default Money writtenOff() {
        return Money.ZERO;
    }

    @Column(
            "What the debtor owed, less the price that the institution paid. It adds to the exposure value of a debt instrument only.")
    default Money purchaseDiscount() {
        return Money.ZERO;
    }

    @Column("It was bought from another lender. A purchase discount implies this.")
    default boolean purchased() {
        return false;
    }

    @Column("It was already in default when it was bought.")
    default boolean purchasedInDefault() {
        return false;
    }

    @Column("The day the institution last classified it as non-performing.")
    @Nullable
    LocalDate npeDate();

    @Column("The day the institution returned it to performing. The rules test that step.")
    @Nullable
    LocalDate cureDate();

    @Column("For how many days a material amount has been overdue on the reporting date.")
    default int daysPastDue() {
        return 0;
    }

    @Column("The institution treats it as in default under CRR 178.")
    default boolean defaulted() {
        return false;
    }

    @Column("It is credit-impaired in the accounts.")
    default boolean impaired() {
        return false;
    }

    @Column(
            name = "retail",
            value =
                    "Is it a retail exposure, so that default may be judged facility by facility? With no, its default reaches all of the obligor's exposures.")
    default Answer retailAnswer() {
        return Answer.UNANSWERED;
    }

    @Column("It is a commitment that, once used, would probably not be repaid in full without selling collateral.")
    default boolean repaymentNeedsCollateral() {
        return false;
    }

    @Column("It is a financial guarantee that will probably be called, or whose underlying exposure is non-performing.")
    default boolean likelyToBeCalled() {
        return false;
    }

    @Column(
            "At the cure, was the institution satisfied that it would be repaid in full and on time? A cure_date implies so, unless this says no.")
    default Answer repaymentLikely() {
        return Answer.UNANSWERED;
    }

    @Column("Regular and timely payments from the last forbearance measure to the cure.")
    @Nullable
    Money paidSinceForbearance();

    @Column("Has the obligor paid a substantial amount, regularly and on time, for at least half of the probation?")
    default Answer paidDuringProbation() {
        return Answer.UNANSWERED;
    }

    @Column("Specific credit risk adjustments: the provisions held against it.")
    default Money specificAdjustments() {
        return Money.ZERO;
    }

    @Column("Its additional value adjustments under CRR 34 and 105.")
    default Money additionalValueAdjustments() {
        return Money.ZERO;
    }

    @Column("Other reductions of own funds that relate to it.")
    default Money otherReductions() {
        return Money.ZERO;
    }

    @Column(
            name = "irb_shortfall",
            value = "Its share of the IRB shortfall, where the institution has worked that out. Zero is a share too.")
    @Nullable
    Money givenIrbShortfall();

    @Column(
            name = "expected_loss",
            value =
                    "Its IRB expected loss, by which the rules share out the IRB shortfall; empty under the standardised approach. Without irb_pools, give it for every IRB exposure, performing ones too.")
    @Nullable
    Money givenExpectedLoss();

    @Column("For an item off the balance sheet, its class in Annex I: a risk category before 2025, a bucket since.")
    @Nullable
    RiskClass riskClass();

    @Column("With protection_amount, stands for one row of the protection table.")
    @Nullable
    ProtectionKind protectionKind();

    @Column("The amount of that protection.")
    default Money protectionAmount() {
        return Money.ZERO;
    }

    @Column("Stands for one row of the forbearance table, granted on this day.")
    @Nullable
    LocalDate forbearanceDate();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    /** Whether {@code retail} is yes. */
    @Value.NonAttribute
    default boolean retail() {
        return retailAnswer() == Answer.YES;
    }

    /** The column {@code irb_shortfall}, or zero where it is empty. */
    @Value.NonAttribute
    default Money irbShortfall() {
        return Objects.requireNonNullElse(givenIrbShortfall(), Money.ZERO);
    }

    /** The column {@code expected_loss}, or zero where it is empty. */
    @Value.NonAttribute
    default Money expectedLoss() {
        return Objects.requireNonNullElse(givenExpectedLoss(), Money.ZERO);
    }

    /** Whether the row gives an expected loss or a share of the IRB shortfall, if only of zero. */
    @Value.NonAttribute
    default boolean underIrb() {
        return givenExpectedLoss() != null || givenIrbShortfall() != null;
    }

    /** Whether the row has no amount, either on the books or written off. */
    @Value.NonAttribute
    default boolean nothingOwed() {
        return grossAmount().isZero()
                && writtenOff().isZero()
                && purchaseDiscount().isZero();
    }

    /** The debtor, whether or not the row names one. */
    @Value.NonAttribute
    default Obligor obligor() {
        String named = obligorId();
        return named == null ? new Obligor(exposureId(), false) : new Obligor(named, true);
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return exposureId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (protectionKind() == null && protectionAmount().isPositive()) {
            report.accept("protection_kind", "expected the kind of protection, since protection_amount is given");
        }
        if (repaymentNeedsCollateral() && kind() == ExposureKind.DEBT_INSTRUMENT) {
            report.accept("kind", "expected a commitment or a guarantee, since repayment_needs_collateral is yes");
        }
        if (likelyToBeCalled() && kind() != ExposureKind.FINANCIAL_GUARANTEE) {
            report.accept("kind", "expected financial_guarantee, since likely_to_be_called is yes");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableExposure.Builder {
        public Builder retail(boolean retail) {
            return retailAnswer(retail ? Answer.YES : Answer.NO);
        }

        public Builder irbShortfall(Money share) {
            return givenIrbShortfall(Objects.requireNonNull(share, "irbShortfall"));
        }

        public Builder expectedLoss(Money loss) {
            return givenExpectedLoss(Objects.requireNonNull(loss, "expectedLoss"));
        }
    }
}
