package eu.ownfunds.properties;

import static eu.ownfunds.properties.Bank.number;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change of the input moves a result only in the direction that the law intends. */
class DirectionTest {
    /** The exposures for which an amount is higher in the second result. */
    private static List<String> risen(
            Assessment from, Assessment to, Function<ExposureResult, Optional<Money>> amount) {
        return from.exposures().stream()
                .filter(row -> amount.apply(to.exposure(row.subject()).orElseThrow())
                                .orElse(Money.ZERO)
                                .compareTo(amount.apply(row).orElse(Money.ZERO))
                        > 0)
                .map(row -> row + " against " + to.exposure(row.subject()).orElseThrow())
                .toList();
    }

    private static void raise(Map<String, String> row, String column, String by) {
        row.put(column, number(row, column).add(new BigDecimal(by)).toPlainString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.01", "75"})
    void moreProvisionsNeverRaiseAShortfall(String more) {
        Trials.judge(
                Trials.banksWith("exposures"),
                bank -> bank.rows("exposures").forEach(row -> raise(row, "specific_adjustments", more)),
                (before, after) -> risen(before, after, ExposureResult::shortfall));
    }

    /**
     * The law has two exceptions, which are left out. A holding that turns significant moves to another threshold, which
     * may spare it. And where an intermediate entity's holdings are capped at its funding, one displaces another.
     */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aLargerLongHoldingNeverRaisesCet1(int which) {
        Trials.judge(
                Trials.banksWith("holdings").stream()
                        .filter(bank -> bank.rows("issuers").stream().noneMatch(row -> row.containsKey("cet1_issued")))
                        .toList(),
                bank -> bank.rows("holdings").stream()
                        .filter(row -> !Bank.says(row, "short_position"))
                        .skip(which)
                        .limit(1)
                        .forEach(row ->
                                raise(row, "amount", number(row, "amount").toPlainString())),
                (before, after) -> {
                    if (displaces(before, after)) {
                        return List.of();
                    }
                    BigDecimal was = Trials.totals(before).getOrDefault("cet1", BigDecimal.ZERO);
                    BigDecimal is = Trials.totals(after).getOrDefault("cet1", BigDecimal.ZERO);
                    return is.compareTo(was.add(new BigDecimal("0.02"))) > 0
                            ? List.of(was + " rose to " + is)
                            : List.of();
                });
    }

    /** Whether more reaches the institution through intermediate entities, and the cap of RTS 15i holds it back. */
    private static boolean displaces(Assessment before, Assessment after) {
        Money uncapped = sum(after, "held_through_before_cap");
        return uncapped.compareTo(sum(after, "held_through")) > 0
                && !uncapped.equals(sum(before, "held_through_before_cap"));
    }

    private static Money sum(Assessment result, String name) {
        return result.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .map(Figure::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** A cure is left out too, since a later classification can make it fail. */
    @ParameterizedTest
    @ValueSource(ints = {1, 200, 800})
    void withoutForbearanceAnEarlierDateNeverLowersTheMinimum(int days) {
        Trials.judge(
                Trials.banksWith("exposures"),
                bank -> bank.rows("exposures").stream()
                        .filter(row -> !row.containsKey("forbearance_date") && !row.containsKey("cure_date"))
                        .filter(row -> bank.rows("forbearance").stream()
                                .noneMatch(measure -> measure.get("exposure_id").equals(row.get("exposure_id"))))
                        .forEach(row -> row.computeIfPresent(
                                "npe_date",
                                (column, day) -> LocalDate.parse(day).isAfter(bank.date())
                                        ? day
                                        : LocalDate.parse(day).minusDays(days).toString())),
                (before, after) -> risen(after, before, ExposureResult::minimumCoverage));
    }
}
