package eu.ownfunds.engine;

import eu.ownfunds.facts.BookTotal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tally;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Adds up what the small sessions emit, and hands it to the institution's session as a few facts. */
final class BookSums {
    private final Map<String, Money> tallies = new TreeMap<>();
    private final Map<Kind, Money> deductions = new LinkedHashMap<>();
    private Money minimumCoverage = Money.ZERO;
    private Money shortfall = Money.ZERO;

    private record Kind(Tier tier, Reason reason, RuleSource rule) {}

    /** The sums in a form for another JVM with the same rules. */
    record Packed(
            Map<String, BigDecimal> tallies,
            Map<PackedKind, BigDecimal> deductions,
            BigDecimal minimumCoverage,
            BigDecimal shortfall)
            implements Serializable {
        static final Packed NONE = new BookSums().packed(List.of());

        Packed plus(Packed other) {
            return new Packed(
                    merged(tallies, other.tallies, BigDecimal::add),
                    merged(deductions, other.deductions, BigDecimal::add),
                    minimumCoverage.add(other.minimumCoverage),
                    shortfall.add(other.shortfall));
        }

        BookSums unpacked(List<RuleSource> rules) {
            BookSums sums = new BookSums();
            tallies.forEach((name, amount) -> sums.tallies.put(name, Money.of(amount)));
            deductions.forEach((kind, amount) -> sums.deductions.put(
                    new Kind(kind.tier(), kind.reason(), rules.get(kind.rule())), Money.of(amount)));
            sums.minimumCoverage = Money.of(minimumCoverage);
            sums.shortfall = Money.of(shortfall);
            return sums;
        }
    }

    /** Names its rule by its place among all. */
    record PackedKind(Tier tier, Reason reason, int rule) implements Serializable {}

    static <K, V> Map<K, V> merged(Map<K, V> one, Map<K, V> other, BinaryOperator<V> sum) {
        Map<K, V> both = new LinkedHashMap<>(one);
        other.forEach((key, value) -> both.merge(key, value, sum));
        return both;
    }

    Packed packed(List<RuleSource> rules) {
        Map<String, BigDecimal> byName = new LinkedHashMap<>();
        tallies.forEach((name, amount) -> byName.put(name, amount.toBigDecimal()));
        Map<PackedKind, BigDecimal> byKind = new LinkedHashMap<>();
        deductions.forEach((kind, amount) -> byKind.put(
                new PackedKind(kind.tier(), kind.reason(), rules.indexOf(kind.rule())), amount.toBigDecimal()));
        return new Packed(byName, byKind, minimumCoverage.toBigDecimal(), shortfall.toBigDecimal());
    }

    void add(Tally tally) {
        tallies.merge(tally.name(), tally.amount(), Money::plus);
    }

    void add(Emitted batch) {
        batch.tallies().forEach(this::add);
        for (Deduction deduction : batch.deductions()) {
            deductions.merge(
                    new Kind(deduction.tier(), deduction.reason(), deduction.rule()), deduction.amount(), Money::plus);
        }
        for (ExposureResult exposure : batch.exposures()) {
            minimumCoverage = minimumCoverage.plus(exposure.minimumCoverage().orElse(Money.ZERO));
            shortfall = shortfall.plus(exposure.shortfall().orElse(Money.ZERO));
        }
    }

    List<Trace> totals() {
        return tallies.entrySet().stream()
                .map(total -> Trace.given(new BookTotal(total.getKey(), total.getValue())))
                .toList();
    }

    /** The totals, the sums of the exposures' rows, and one deduction for each rule that made any. */
    List<Trace> all() {
        List<Trace> facts = new ArrayList<>(totals());
        Trace outcome = Trace.given(new BookOutcome(minimumCoverage, shortfall));
        facts.add(outcome);
        deductions.forEach((kind, amount) -> facts.add(
                Trace.derived(Deduction.of(kind.tier(), kind.reason(), amount), kind.rule(), List.of(outcome))));
        return facts;
    }
}
