package eu.ownfunds.properties;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Assessment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries one change on many banks. {@code -Dproperties.all} tries every case and ten times the seeds. */
final class Trials {
    private static final boolean ALL = System.getProperty("properties.all") != null;
    private static final Map<String, Assessment> AS_GIVEN = new ConcurrentHashMap<>();

    private Trials() {}

    static List<Bank> generated() {
        return IntStream.range(0, ALL ? 360 : 36).mapToObj(RandomBank::of).toList();
    }

    /** The generated banks, and every fourth case that has one of these tables. */
    static List<Bank> banksWith(String... tables) {
        List<Bank> cases = CaseBanks.ALL.stream()
                .filter(bank -> tables.length == 0 || Stream.of(tables).anyMatch(bank.tables()::containsKey))
                .filter(bank -> !bank.name().contains("checks"))
                .toList();
        return Stream.concat(
                        generated().stream(),
                        IntStream.range(0, cases.size())
                                .filter(index -> ALL || index % 4 == 0)
                                .mapToObj(cases::get))
                .toList();
    }

    static Assessment asGiven(Bank bank) {
        return AS_GIVEN.computeIfAbsent(bank.name(), name -> bank.assess());
    }

    /** Fails where the judge finds fault with the results before and after, or where most changed inputs are refused. */
    static void judge(List<Bank> banks, Consumer<Bank> change, BiFunction<Assessment, Assessment, List<String>> judge) {
        List<String> faults = new ArrayList<>();
        int tried = 0;
        int refused = 0;
        for (Bank bank : banks) {
            Bank changed = bank.changed(change);
            if (!changed.equals(bank)) {
                Optional<Assessment> after = changed.tryToAssess();
                tried++;
                refused += after.isEmpty() ? 1 : 0;
                after.map(result -> judge.apply(asGiven(bank), result))
                        .filter(found -> !found.isEmpty())
                        .ifPresent(found ->
                                faults.add("\n" + bank + ": " + found.subList(0, Math.min(3, found.size()))));
            }
        }
        assertThat(String.join("", faults)).isEmpty();
        assertThat(refused).as("changed inputs that were refused, of %s", tried).isLessThan((tried + 2) / 3);
    }

    /** The institution's amounts, the backstop's totals, and the deductions by tier and reason. */
    static Map<String, BigDecimal> totals(Assessment result) {
        Map<String, BigDecimal> totals = new TreeMap<>();
        result.figures().stream()
                .filter(figure -> figure.subject().isEmpty() && figure.value() instanceof Money)
                .forEach(figure -> totals.put(figure.name(), figure.amount().toBigDecimal()));
        result.deductions()
                .forEach(row -> totals.merge(
                        Words.of(row.tier()) + " " + Words.of(row.reason()),
                        row.amount().toBigDecimal(),
                        BigDecimal::add));
        result.summary().npe().ifPresent(npe -> {
            totals.put("npe minimum", npe.minimumCoverage().toBigDecimal());
            totals.put("npe shortfall", npe.shortfall().toBigDecimal());
        });
        return totals;
    }

    /** The amounts that differ by more than the slack. One that is absent counts as zero. */
    static List<String> moved(Map<String, BigDecimal> before, Map<String, BigDecimal> after, String slack) {
        TreeSet<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        return names.stream()
                .filter(name -> before.getOrDefault(name, BigDecimal.ZERO)
                                .subtract(after.getOrDefault(name, BigDecimal.ZERO))
                                .abs()
                                .compareTo(new BigDecimal(slack))
                        > 0)
                .map(name -> name + " from " + before.get(name) + " to " + after.get(name))
                .toList();
    }
}
