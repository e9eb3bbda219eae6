package eu.ownfunds.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arithmetic on which every rule rests. */
class ValuesTest {
    @Test
    void equalAmountsAreEqualHoweverWritten() {
        assertThat(Set.copyOf(List.of(
                        Money.of("3"),
                        Money.of("3.000"),
                        Money.of("0.3e1"),
                        Money.of(3),
                        Money.of("2.999").plus(Money.of("0.001")))))
                .hasSize(1);
        assertThat(Money.of("1e17"))
                .isEqualTo(Money.of("100000000000000000.00"))
                .hasSameHashCodeAs(Money.of("100000000000000000.00"));
        assertThat(Rate.of("35%")).isEqualTo(Rate.fraction(7, 20)).hasSameHashCodeAs(Rate.of("0.350"));
    }

    @Test
    void productsAndThirdsAreExact() {
        assertThat(Money.of(3).times(Rate.of("35%"))).isEqualTo(Money.of("1.05"));
        assertThat(Money.of("0.015").times(Rate.fraction(1, 3)).rounded())
                .isEqualTo(Money.of("0.01")); // exactly half a cent
        assertThat(Rate.fraction(1, 3).plus(Rate.fraction(2, 3))).isEqualTo(Rate.ONE);
    }

    @Test
    void sumsAgreeWithBigDecimalOnBothSidesOfTheCompactRange() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            BigDecimal first = BigDecimal.valueOf(random.nextLong() >> random.nextInt(12), random.nextInt(4));
            BigDecimal second = BigDecimal.valueOf(random.nextLong() >> random.nextInt(12), 2);
            assertThat(Money.of(first).minus(Money.of(second)))
                    .isEqualTo(Money.of(first.subtract(second)))
                    .hasSameHashCodeAs(Money.of(first.subtract(second)));
            assertThat(Money.of(first).plus(Money.of(second)).toBigDecimal()).isEqualByComparingTo(first.add(second));
            assertThat(Integer.signum(Money.of(first).compareTo(Money.of(second))))
                    .isEqualTo(first.compareTo(second));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0.00|0.00",
                "999.995|1000.00|1,000.00",
                "-123.4|-123.40|-123.40",
                "-1234567.005|-1234567.01|-1,234,567.01",
                "-0.004|0.00|0.00",
                "100000|100000.00|100,000.00"
            })
    void amountsRoundHalfUpWhenWritten(String amount, String plain, String inSentence) {
        assertThat(Money.of(amount).plain()).isEqualTo(plain);
        assertThat(Money.of(amount)).hasToString(inSentence);
    }

    @ParameterizedTest
    @CsvSource({"0.1765,0.1765,17.65%", "100%,1,100%", "0,0,0%", "12.5,12.5,1250%"})
    void ratesAreWrittenPlainly(String rate, String plain, String inSentence) {
        assertThat(Rate.of(rate).plain()).isEqualTo(plain);
        assertThat(Rate.of(rate)).hasToString(inSentence);
    }

    @ParameterizedTest
    @CsvSource({
        "2021-06-30,2021-06-30,1",
        "2021-06-30,2022-06-30,1",
        "2021-06-30,2022-07-01,2",
        "2021-12-31,2022-01-01,1",
        "2021-01-01,2021-12-31,1",
        "2020-02-29,2022-02-28,2",
        "2020-02-29,2022-03-01,3",
        "2020-02-29,2024-02-29,4"
    })
    void aYearEndsOnItsAnniversary(LocalDate start, LocalDate day, int year) {
        assertThat(Dates.yearAfter(start, day)).isEqualTo(year);
    }

    @Test
    void extraCellsComeBackAsTheyWere() {
        Extra extra = Extra.of(List.of("a", "b", "c"), List.of("3:x", "", "12:"));
        assertThat(Stream.of("a", "b", "c", "d").map(extra::text)).containsExactly("3:x", "", "12:", "");
    }
}
