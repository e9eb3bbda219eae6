package eu.ownfunds.facts.institution;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code debt_restructurer} table. */
@Table(
        name = "debt_restructurer",
        description =
                "The claim to be a specialised debt restructurer, CRR 36(5). Figures are those of the last financial year.",
        oneRow = true)
@Needs("Finding")
@Generated
@Value.Immutable
public interface DebtRestructurer extends Row {
    @Column("Has the institution told its authority that it uses the derogation?")
    default Answer notified() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Is its main business buying, managing and restructuring non-performing exposures, under a process that its management body runs?")
    default Answer mainActivity() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Are the conditions met both alone and consolidated, and, in a group's return, by every institution of the group?")
    default Answer metAtEveryLevel() {
        return Answer.UNANSWERED;
    }

    @Column("Loans that it originated itself, before credit risk adjustments.")
    Money ownLoans();

    @Column("The part of those loans that refinances or adjusts purchased non-performing exposures, as forbearance.")
    Money refinancingLoans();

    @Column("Its total assets.")
    Money totalAssets();

    @Column("Its lowest net stable funding ratio in the year.")
    Rate netStableFundingRatio();

    @Column("Its sight deposits.")
    Money sightDeposits();

    @Column("Its total liabilities.")
    Money totalLiabilities();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (refinancingLoans().compareTo(ownLoans()) > 0) {
            report.accept("refinancing_loans", "expected no more than own_loans, of which they are a part");
        }
        if (sightDeposits().compareTo(totalLiabilities()) > 0) {
            report.accept("sight_deposits", "expected no more than total_liabilities, of which they are a part");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableDebtRestructurer.Builder {}
}
