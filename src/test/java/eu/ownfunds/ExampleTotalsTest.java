package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.OwnFundsTotals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The totals of the examples, worked out from their input and the law, so that their expected files are no mere snapshot. */
class ExampleTotalsTest {
    private static BigDecimal millions(String amount) {
        return new BigDecimal(amount).movePointRight(6);
    }

    /** An amount in millions times a fraction. */
    private static BigDecimal share(String amount, int part, int whole) {
        return millions(amount)
                .multiply(BigDecimal.valueOf(part))
                .divide(BigDecimal.valueOf(whole), MathContext.DECIMAL128);
    }

    private static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    private static void assertTotals(String example, BigDecimal cet1, BigDecimal at1, BigDecimal t2) {
        OwnFundsTotals funds = Fixtures.ENGINE
                .assess(Input.read(Path.of("testdata", example)))
                .summary()
                .ownFunds()
                .orElseThrow();
        assertThat(Stream.of(funds.cet1(), funds.at1(), funds.t2(), funds.total()))
                .containsExactly(
                        Money.of(cet1),
                        Money.of(at1),
                        Money.of(t2),
                        Money.of(cet1.add(at1).add(t2)));
    }

    @Test
    void theGroup() {
        // CRR 84 to 87: third parties' capital counts, less their share of the surplus. In CET1, Tier 1 and in all:
        // NORTH-MORTGAGE  24 x 45/80 = 13.5     24 x 53/80 = 15.9     24 x 64/80 = 19.2
        // BROKER          (8 - 1 funded) x 7/20 = 2.45     7 x 9/20 = 3.15     7 x 12/20 = 4.2
        // SOUTH-BANK      10 x 70/100 = 7       10 x 85/100 = 8.5     30 x 105/120 = 26.25
        // FUNDING-SPV     0                     40                    40
        // NORTH-BANK's surplus includes what counts from NORTH-MORTGAGE:
        BigDecimal northCet1 = millions("60").subtract(share("133.5", 60, 300)); // 300 + 13.5 - 180
        BigDecimal northTier1 = millions("80").subtract(share("135.9", 80, 330)); // 330 + 15.9 - 210
        BigDecimal northTotal = millions("120").subtract(share("149.2", 120, 380)); // 380 + 19.2 - 250

        // RTS 13a: three years' amortisation, less that of the accounts; APP is not in use, and goes whole.
        BigDecimal software = cents(share("30", 730, 1096).subtract(millions("8.56")))
                .add(cents(share("6", 183, 1096).subtract(millions("0.6"))))
                .add(millions("2.5"));
        BigDecimal base = millions("1311") // 400 + 220 + 610 - 14 + 95
                .add(millions("22.95")) // 13.5 + 2.45 + 7
                .add(northCet1)
                .subtract(millions("86.8")) // 3.8 + 72 + 11
                .subtract(software);
        // CRR 46: PEER's 170 - 20 above a tenth of the base. CRR 48 spares PAYMENTS' 40 + 50% of 30, under its 124.
        BigDecimal cet1 = base.subtract(cents(millions("150").subtract(base.movePointLeft(1))));

        BigDecimal at1 = millions("144.6") // 100 + (15.9 - 13.5) + (3.15 - 2.45) + (8.5 - 7) + 40
                .add(cents(northTier1.subtract(northCet1)));
        BigDecimal t2 = cents(share("200", 1277, 1826)) // CRR 64: the days left of the last five years
                .add(millions("22.1")) // (19.2 - 15.9) + (4.2 - 3.15) + (26.25 - 8.5)
                .add(cents(northTotal.subtract(northTier1)));
        assertTotals("example-group", cet1, at1, t2);
    }

    @Test
    void theCooperative() {
        BigDecimal cet1 = millions("25") // 20 of member shares, and the 50,000 of 60,000 plus shares that pass
                .add(millions("63")) // 48 + 6 + 9
                .add(millions("3.55")) // the profit of 5, less 25% paid out and 0.2 of charges
                .subtract(millions("0.3")) // intangibles
                .subtract(millions("0.6")) // the permission for 1, less the 0.6 - 0.2 used
                .subtract(millions("0.08")) // L-002: 35% of 0.4 - 0.06
                .subtract(millions("0.15")); // L-003: 25% of 0.8 + 0.2 - 0.25
        assertTotals("example-cooperative", cet1, BigDecimal.ZERO, millions("2.5"));
    }

    @Test
    void theInvestmentFirm() {
        // 5 + 8.1 + 0.6 - 1.2 - 0.5. The cap of a third is on eligible capital, not on Tier 2.
        assertTotals("example-investment-firm", millions("12"), BigDecimal.ZERO, millions("5"));
    }

    @Test
    void theBookInFire() {
        // 0.5 + 0.15, less shortfalls of 0.105 + 0.0045 + 0.0015
        assertTotals("example-fire", millions("0.539"), BigDecimal.ZERO, millions("0.08"));
    }
}
