package eu.ownfunds.properties;

import static eu.ownfunds.properties.Bank.number;
import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Figure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the rules predict for a buyback or a write-down is what a run shows once it is booked. */
class PlannedPayoutsTest {
    private static final BigDecimal TRIGGER = new BigDecimal("0.05125");
    private static final List<Bank> BANKS = Trials.generated().subList(0, 12);

    private static BigDecimal total(Assessment result, String figure) {
        return Trials.totals(result).getOrDefault(figure, BigDecimal.ZERO);
    }

    private static void set(Bank bank, String table, String column, BigDecimal value) {
        bank.rows(table).forEach(row -> row.put(column, value.toPlainString()));
    }

    @Test
    void aBuybackLeavesThePredictedSurplus() {
        BigDecimal buyback = new BigDecimal("31234.56");
        List<Bank> free = BANKS.stream()
                .filter(bank -> total(Trials.asGiven(bank), "buffer_surplus").signum() > 0)
                .filter(bank -> total(Trials.asGiven(bank), "combined_buffer_requirement")
                                .signum()
                        > 0)
                .toList();

        assertThat(free).isNotEmpty().allSatisfy(bank -> {
            Bank planned = bank.changed(copy -> set(copy, "buffers", "planned_buybacks", buyback));
            Bank done = bank.changed(copy -> copy.book("retained_earnings", buyback.negate()));

            assertThat(total(planned.assess(), "buffer_surplus_after_distributions"))
                    .isEqualByComparingTo(total(done.assess(), "buffer_surplus"));
        });
    }

    @Test
    void theMinimumWriteDownJustRestoresTheRatioOrTakesAll() {
        int restored = 0;
        for (Bank given : BANKS) {
            BigDecimal exposure = total(Trials.asGiven(given), "cet1")
                    .add(new BigDecimal("1500"))
                    .divide(TRIGGER, 0, RoundingMode.UP);
            Bank hit = given.changed(copy -> set(copy, "institution", "total_risk_exposure", exposure));
            Assessment after = writtenDown(hit).assess();
            BigDecimal spare = total(after, "cet1").subtract(exposure.multiply(TRIGGER));

            assertThat(total(after, "minimum_write_down")).as(given.name()).isZero();
            assertThat(spare).as(given.name()).isLessThan(new BigDecimal("0.03"));
            restored += spare.signum() >= 0 ? 1 : 0;
        }
        assertThat(restored).isPositive();
    }

    private static Bank writtenDown(Bank bank) {
        Map<String, BigDecimal> shares = bank.assess().figures().stream()
                .filter(figure -> figure.name().equals("write_down_share"))
                .collect(Collectors.toMap(
                        Figure::subject, figure -> figure.amount().toBigDecimal()));
        return bank.changed(copy -> copy.rows("instruments").forEach(row -> {
            BigDecimal share = shares.getOrDefault(row.get("instrument_id"), BigDecimal.ZERO);
            row.put("amount", number(row, "amount").subtract(share).toPlainString());
            copy.book("retained_earnings", share);
        }));
    }
}
