package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.InScope;
import eu.ownfunds.facts.classification.NonPerforming;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;
import org.jspecify.annotations.Nullable;

/** The rules' last word on an exposure: its row of {@code exposures.csv}. Every exposure gets exactly one. */
public record Outcome(
        Exposure exposure,
        Status status,
        @Nullable Money value,
        @Nullable NonPerforming npe,
        @Nullable Balance balance,
        Money shortfall)
        implements OfExposure {

    public static Outcome outOfScope(Exposure exposure) {
        return new Outcome(exposure, Status.OUT_OF_SCOPE, null, null, null, Money.ZERO);
    }

    public static Outcome performing(InScope inScope) {
        return new Outcome(inScope.exposure(), Status.PERFORMING, inScope.value(), null, null, Money.ZERO);
    }

    public static Outcome exempt(NonPerforming npe) {
        return new Outcome(npe.exposure(), Status.EXEMPT, npe.value(), npe, null, Money.ZERO);
    }
}
