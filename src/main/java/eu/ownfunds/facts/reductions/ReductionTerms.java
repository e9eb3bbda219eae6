package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.instruments.Instrument;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reduction with what it takes from, whether its own row or its instrument says so. */
@Needs({"PlannedReduction", "NeedsNoPermission"})
public record ReductionTerms(
        Reduction row,
        ReducedTier tier,
        @Nullable LocalDate dateOfIssue,
        @Nullable LocalDate maturity,
        @Nullable Money listedAmount,
        LocalDate today)
        implements Subject {
    public static ReductionTerms of(Reduction row, LocalDate today) {
        return new ReductionTerms(
                row, Objects.requireNonNull(row.tier()), row.issueDate(), row.maturityDate(), null, today);
    }

    public static ReductionTerms of(Reduction row, Instrument listed, LocalDate today) {
        return new ReductionTerms(
                row,
                ReducedTier.of(listed.tier()),
                listed.issueDate(),
                listed.maturityDate(),
                listed.amount().plus(listed.sharePremium()),
                today);
    }

    public String reductionId() {
        return row.reductionId();
    }

    @Override
    public String subject() {
        return reductionId();
    }

    @Override
    public String toString() {
        return "the reduction " + reductionId();
    }
}
