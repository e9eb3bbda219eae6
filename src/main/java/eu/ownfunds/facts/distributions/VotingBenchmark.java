package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The voting class with which the others are compared; null where there is none. */
public record VotingBenchmark(@Nullable ShareClass share) {
    /**
     * The class paid least among those paid anything; failing that, one known to have got nothing.
     *
     * @deprecated The rules choose the class.
     */
    @Deprecated
    public static VotingBenchmark lowestOf(List<ShareClass> classes) {
        return new VotingBenchmark(classes.stream()
                .min(Comparator.comparing((ShareClass each) -> each.paid().isZero())
                        .thenComparing(each -> !each.known())
                        .thenComparing(ShareClass::level)
                        .thenComparing(ShareClass::instrumentId))
                .orElse(null));
    }

    /** Whether the input says what it got in the period. */
    public boolean known() {
        return share != null && share.known();
    }

    /** What it got, per unit; zero where that is not known. */
    public Rate level() {
        return share == null ? Rate.ZERO : share.level();
    }

    /** Whether it is divided by its price at issue. */
    boolean priced() {
        return share != null && share.instrument().referencePrice() != null;
    }
}
