package eu.ownfunds.engine;

import eu.ownfunds.engine.compile.Crossing;
import eu.ownfunds.facts.BookPart;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Adds up what the small sessions emit, and hands it to the institution's session as a few facts. */
final class BookSums {
    private final Map<String, Money> tallies = new TreeMap<>();
    private final Map<Kind, Money> deductions = new LinkedHashMap<>();
    private final Map<PartKey, BookPart> parts = new LinkedHashMap<>();
    private final List<Trace> results = new ArrayList<>();
    private Money minimumCoverage = Money.ZERO;
    private Money shortfall = Money.ZERO;

    private record Kind(Tier tier, Reason reason, RuleSource rule) {}

    /** The sums in a form for another JVM with the same rules. */
    record Packed(
            Map<String, BigDecimal> tallies,
            Map<PackedKind, BigDecimal> deductions,
            BigDecimal minimumCoverage,
            BigDecimal shortfall,
            Map<PartKey, BookPart> parts,
            List<BookResults.Packed> results)
            implements Serializable {
        static final Packed NONE = new BookSums().packed(List.of());

        Packed plus(Packed other) {
            return new Packed(
                    merged(tallies, other.tallies, BigDecimal::add),
                    merged(deductions, other.deductions, BigDecimal::add),
                    minimumCoverage.add(other.minimumCoverage),
                    shortfall.add(other.shortfall),
                    merged(parts, other.parts, BookPart::plus),
                    Stream.concat(results.stream(), other.results.stream()).toList());
        }

        BookSums unpacked(List<RuleSource> rules) {
            BookSums sums = new BookSums();
            tallies.forEach((name, amount) -> sums.tallies.put(name, Money.of(amount)));
            deductions.forEach((kind, amount) -> sums.deductions.put(
                    new Kind(kind.tier(), kind.reason(), rules.get(kind.rule())), Money.of(amount)));
            sums.minimumCoverage = Money.of(minimumCoverage);
            sums.shortfall = Money.of(shortfall);
            sums.parts.putAll(parts);
            results.forEach(result -> sums.results.add(result.unpacked(rules)));
            return sums;
        }
    }

    /** Names its rule by its place among all. */
    record PackedKind(Tier tier, Reason reason, int rule) implements Serializable {}

    record PartKey(String condition, List<BookPart.Key> keys) implements Serializable {}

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
        return new Packed(
                byName,
                byKind,
                minimumCoverage.toBigDecimal(),
                shortfall.toBigDecimal(),
                new LinkedHashMap<>(parts),
                results.stream()
                        .map(result -> BookResults.packed(result, rules))
                        .toList());
    }

    void addIfTally(Object fact) {
        if (fact instanceof Tally tally) {
            tallies.merge(tally.name(), tally.amount(), Money::plus);
        } else if (fact instanceof BookPart part) {
            parts.merge(new PartKey(part.condition(), part.keys()), part, BookPart::plus);
        }
    }

    /** Keeps a result that the institution's rules match, though not the facts behind it, and adds up other deductions. */
    void add(Trace result, Crossing crossing) {
        if (crossing.passesUp(result.fact())) {
            results.add(Trace.derived(result.fact(), result.rule().orElseThrow(), List.of()));
        } else if (result.fact() instanceof Deduction each && !each.amount().isZero()) {
            deductions.merge(
                    new Kind(each.tier(), each.reason(), result.rule().orElseThrow()), each.amount(), Money::plus);
        }
    }

    void add(ExposureResult exposure) {
        if (exposure.minimumCoverage().isPresent()) {
            minimumCoverage = minimumCoverage.plus(exposure.minimumCoverage().orElseThrow());
            shortfall = shortfall.plus(exposure.shortfall().orElseThrow());
        }
    }

    void add(BookSums other) {
        other.tallies.forEach((name, amount) -> tallies.merge(name, amount, Money::plus));
        other.parts.forEach((key, part) -> parts.merge(key, part, BookPart::plus));
        other.deductions.forEach((kind, amount) -> deductions.merge(kind, amount, Money::plus));
        results.addAll(other.results);
        minimumCoverage = minimumCoverage.plus(other.minimumCoverage);
        shortfall = shortfall.plus(other.shortfall);
    }

    Map<String, Money> tallies() {
        return tallies;
    }

    List<Trace> totals() {
        return tallies.entrySet().stream()
                .map(total -> Trace.given(new BookTotal(total.getKey(), total.getValue())))
                .toList();
    }

    /** The sums of the feeders that pass a test. */
    List<Trace> parts(Predicate<BookPart> wanted) {
        return parts.values().stream()
                .filter(wanted)
                .map(part -> Trace.given(part.completed()))
                .toList();
    }

    /** The totals, the sums of the exposures' rows, and one deduction for each rule that made any. */
    List<Trace> all() {
        List<Trace> facts = new ArrayList<>(totals());
        Trace outcome = Trace.given(new BookOutcome(minimumCoverage, shortfall));
        facts.add(outcome);
        facts.addAll(parts(part -> true));
        facts.addAll(results);
        deductions.forEach((kind, amount) -> facts.add(
                Trace.derived(Deduction.of(kind.tier(), kind.reason(), amount), kind.rule(), List.of(outcome))));
        return facts;
    }
}
