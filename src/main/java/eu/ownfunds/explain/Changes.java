package eu.ownfunds.explain;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.BackstopTotals;
import eu.ownfunds.results.Difference.Change;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.Summary;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets a value before beside the value after. */
final class Changes {
    private static final List<Total> TOTALS = List.of(
            new Total(
                    "npe_minimum_coverage", "Minimum coverage", all -> all.npe().map(BackstopTotals::minimumCoverage)),
            new Total("npe_shortfall", "Shortfall", all -> all.npe().map(BackstopTotals::shortfall)),
            new Total("cet1", "CET1", all -> all.ownFunds().map(OwnFundsTotals::cet1)),
            new Total("at1", "AT1", all -> all.ownFunds().map(OwnFundsTotals::at1)),
            new Total("tier1", "Tier 1", all -> all.ownFunds().map(OwnFundsTotals::tier1)),
            new Total("t2", "Tier 2", all -> all.ownFunds().map(OwnFundsTotals::t2)),
            new Total("total", "Own funds", all -> all.ownFunds().map(OwnFundsTotals::total)),
            new Total("cet1_ratio", "CET1 ratio", all -> all.ownFunds().flatMap(OwnFundsTotals::cet1Ratio)),
            new Total("tier1_ratio", "Tier 1 ratio", all -> all.ownFunds().flatMap(OwnFundsTotals::tier1Ratio)),
            new Total(
                    "total_ratio", "Total capital ratio", all -> all.ownFunds().flatMap(OwnFundsTotals::totalRatio)),
            new Total(
                    "leverage_ratio", "Leverage ratio", all -> all.ownFunds().flatMap(OwnFundsTotals::leverageRatio)));

    private record Total(String figure, String label, Function<Summary, Optional<?>> value) {}

    private Changes() {}

    static List<Change> ofTotals(Summary before, Summary after) {
        return TOTALS.stream()
                .map(total -> new Change(
                        total.figure(),
                        total.label(),
                        total.value().apply(before).orElse(null),
                        total.value().apply(after).orElse(null)))
                .filter(change -> change.before() != null || change.after() != null)
                .toList();
    }

    static boolean isTotal(String figure) {
        return TOTALS.stream().anyMatch(total -> total.figure().equals(figure));
    }

    /** After less before, where whatever is not an amount is zero. */
    static Money amountMoved(@Nullable Object before, @Nullable Object after) {
        return (after instanceof Money current ? current : Money.ZERO)
                .minus(before instanceof Money old ? old : Money.ZERO);
    }
}
