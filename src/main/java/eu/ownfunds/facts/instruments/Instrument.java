package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Dates;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code instruments} table. Its many columns are declared by topic, in the interfaces that it extends. */
@Table(
        name = "instruments",
        description =
                "The institution's own capital instruments. A question left empty is unanswered: the instrument still counts, with a finding.",
        key = "instrument_id")
@Needs({"Outstanding", "Finding"})
@Generated
@Value.Immutable
public interface Instrument extends Row, CoreTerms, CommonTerms, Cet1Terms, DistributionTerms, DebtTerms, LegacyTerms {
    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return instrumentId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (Dates.isBefore(maturityDate(), issueDate())) {
            report.accept("maturity_date", "expected a day after issue_date");
        }
        if (Dates.isBefore(firstCallDate(), issueDate())) {
            report.accept("first_call_date", "expected a day after issue_date");
        }
        if (Dates.isBefore(maturityDate(), firstCallDate())) {
            report.accept("first_call_date", "expected a day before maturity_date");
        }
        if (perpetual() == Answer.YES && maturityDate() != null) {
            report.accept("perpetual", "a perpetual instrument has no maturity_date");
        }
        if (unpaidAmount().compareTo(amount()) > 0
                || (paidUp() == Answer.YES && unpaidAmount().isPositive())) {
            report.accept("unpaid_amount", "expected no more than amount, and nothing where paid_up is yes");
        }
        cet1Contradictions(report);
        distributionContradictions(report);
        debtContradictions(report);
        legacyContradictions(report);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableInstrument.Builder {}
}
