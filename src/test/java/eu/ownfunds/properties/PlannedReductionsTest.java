package eu.ownfunds.properties;

import static eu.ownfunds.properties.Bank.number;
import static eu.ownfunds.properties.Bank.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures after pending reductions are those of a real run with the actions done. */
class PlannedReductionsTest {
    private static final Map<String, String> PREDICTED_BY = Map.of(
            "cet1", "cet1_after_reductions",
            "tier1", "tier1_after_reductions",
            "total", "total_after_reductions",
            "buffer_surplus", "headroom_after_reductions");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void aBuybackAndAReplacedCall(int seed) {
        Bank bank = RandomBank.of(seed);
        LocalDate day = bank.date().plusMonths(2);
        Object permitted = seed % 2 == 0 ? bank.date() : "";
        assertPredicted(
                bank,
                planned -> {
                    planned.add(
                            "reductions",
                            row("reduction_id", "B", "tier", "cet1", "amount", 30_000, "permission_date", permitted));
                    Map<String, String> call =
                            row("reduction_id", "C", "instrument_id", "at1-1", "amount", 1_900, "action_date", day);
                    call.putAll(row("replacement_tier", "t2", "replacement_amount", 2_500, "replacement_date", day));
                    planned.add("reductions", call);
                },
                done -> {
                    done.book("retained_earnings", new BigDecimal(-30_000));
                    repay(done, "at1-1", 1_900);
                    done.add("instruments", row("instrument_id", "new", "tier", "t2", "amount", 2_500));
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 7, 12, 13, 18, 19})
    void callsOfAmortisedAndGrandfatheredInstruments(int seed) {
        Bank bank = RandomBank.of(seed).changed(old -> {
            Map<String, String> hybrid = row("tier", "at1", "issue_date", "2007-03-01", "grandfathered", "yes");
            old.add("instruments", Bank.like(hybrid, "instrument_id", "G", "amount", 5_000, "group_held_amount", 400));
            old.add("instruments", Bank.like(hybrid, "instrument_id", "K", "amount", 300 * seed));
            Map<String, String> caps = row("applicable_percentage", "20%", "excess_moves_down", "yes");
            old.add("grandfathering", Bank.like(caps, "at1_base", 20_000, "t2_base", 5_000));
        });
        Map<String, String> permitted = row("permission_date", seed < 10 ? bank.date() : "");
        assertPredicted(
                bank,
                planned -> {
                    planned.add(
                            "reductions",
                            Bank.like(permitted, "reduction_id", "A", "instrument_id", "G", "amount", 2_200));
                    planned.add("reductions", row("reduction_id", "B", "instrument_id", "t2-1", "amount", 1_500));
                },
                done -> {
                    repay(done, "G", 2_200);
                    repay(done, "t2-1", 1_500);
                });
    }

    private static void repay(Bank bank, String instrument, int amount) {
        bank.rows("instruments").stream()
                .filter(row -> instrument.equals(row.get("instrument_id")))
                .forEach(row -> row.put(
                        "amount",
                        number(row, "amount").subtract(new BigDecimal(amount)).toPlainString()));
    }

    private static void assertPredicted(Bank bank, Consumer<Bank> plan, Consumer<Bank> act) {
        Map<String, BigDecimal> predicted = Trials.totals(bank.changed(plan).assess());
        Map<String, BigDecimal> real = Trials.totals(bank.changed(act).assess());
        PREDICTED_BY.forEach((figure, prediction) -> assertThat(predicted.get(prediction))
                .as("%s of %s", prediction, bank)
                .isCloseTo(real.get(figure), within(new BigDecimal("0.02"))));
    }
}
