package eu.ownfunds.input.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.input.Tapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bank's own columns, as its rules and the known columns see them. */
class OwnColumnsTest extends Tapes {
    private Extra own(String gross, String cell, String cellBelow) {
        return exposures("exposure_id;origination_date;gross_amount;Own\nA;2020-01-15;" + gross + ";" + cell
                        + "\nB;2020-01-15;7;" + cellBelow + "\n")
                .get(0)
                .extra();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5,50|1.234|n/a|1234",
                "5.50|1.234|8|1.234",
                "5|1.234|8,5|1234",
                "5,50|1.234|8.5|1.234",
                "5|1.234,50 €|8|1234.50",
                "5|(1,234.50)|8|-1234.50",
                "5,50|12.50|8|12.50"
            })
    void anAmountIsReadInTheFormatOfItsColumnOrFile(String gross, String cell, String below, String amount) {
        Extra own = own(gross, cell, below);
        assertThat(own.amount("own")).isEqualTo(Money.of(amount));
        assertThat(own.text("own")).isEqualTo(cell);
    }

    @Test
    void anAmbiguousCellStopsOnlyTheRuleThatNeedsItsValue() {
        Extra number = own("5", "1.234", "8");
        assertThat(number.text("own")).isEqualTo("1.234");
        assertThat(number.rate("own")).isEqualTo(Rate.of("1.234"));
        assertThatThrownBy(() -> number.amount("own")).hasMessageContainingAll("1.234", "decimal: comma", "--map");
        Extra day = own("5", "03/04/2021", "");
        assertThatThrownBy(() -> day.date("own")).hasMessageContainingAll("03/04/2021", "dates: day_first", "--map");
    }

    @Test
    void aPlainFileNeedsAMappingForThreeDecimals() {
        String plain = HEADER + ",own\nA,2020-01-15,5,1.234\n";
        assertThatThrownBy(() -> exposures(plain).get(0).extra().amount("own")).hasMessageContaining("decimal: point");
        assertThat(exposures(plain.replace(",5,", ",\"5,50\",")).get(0).extra().amount("own"))
                .isEqualTo(Money.of("1234"));
        map("decimal: point");
        assertThat(exposures(plain).get(0).extra().amount("own")).isEqualTo(Money.of("1.234"));
    }

    @Test
    void aStoredNumberIsNeverInDoubt() {
        Dataset data =
                read(file("in.json", "{\"capital\": [{\"item\": \"goodwill\", \"amount\": 5, \"own\": 1.234}]}"));
        assertThat(data.rows().get(0).extra().amount("own")).isEqualTo(Money.of("1.234"));
    }

    @Test
    void aMappingHoldsForThemToo() {
        map("decimal: comma\ndates: month_first\nunit: 1000\n");
        assertThat(own("5", "1.234", "8").amount("own")).isEqualTo(Money.of("1234000"));
        assertThat(own("5", "12", "8").amount("own")).isEqualTo(Money.of("12000"));
        assertThat(own("5", "0,3", "8").rate("own")).isEqualTo(Rate.of("30%"));
        assertThat(own("5", "03/04/2021", "").date("own")).isEqualTo("2021-03-04");
    }

    @Test
    void datesRatesAndFlagsAreReadAsPeopleWriteThem() {
        assertThat(own("5", "03/04/2021", "31/05/2022").date("own")).isEqualTo("2021-04-03");
        assertThat(own("5", "12,5 %", "").rate("own")).isEqualTo(Rate.of("0.125"));
        assertThat(own("5", "Ja", "").flag("own")).isTrue();
        assertThat(own("5", "FALSCH", "").flag("own")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"68.20", "12.2025", "4711.01"})
    void aCodeWithAPointDoesNotSettleAnAmount(String code) {
        file("exposures.csv", "exposure_id;origination_date;gross_amount;Own\nA;2020-01-15;1.234;" + code + "\n");
        assertRefused("1.234", "ambiguous", "decimal: comma");
    }
}
