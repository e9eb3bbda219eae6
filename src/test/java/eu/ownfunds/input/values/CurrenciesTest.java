package eu.ownfunds.input.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.institution.ExchangeRate;
import eu.ownfunds.input.Tapes;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A currency on a row, and the table of rates. */
class CurrenciesTest extends Tapes {
    @Test
    void everyAmountOfARowIsConvertedInTheStatedDirection() {
        file("rates.csv", "currency,rate,indirect_rate\nUSD,0.8,\nPLN,,4\nCHF,,3\n");
        List<Exposure> rows = exposures(HEADER + ",written_off,currency\nA,2020-01-01,$100.01,10,usd\n"
                + "B,2020-01-01,100,10,PLN\nC,2020-01-01,100,10,\nD,2020-01-01,100,10,EUR\nE,2020-01-01,300,30,CHF\n");
        assertThat(rows)
                .map(each ->
                        each.grossAmount().toBigDecimal().stripTrailingZeros().toPlainString() + " " + each.writtenOff()
                                + " " + each.extra().text("original_currency"))
                .containsExactly("80.008 8.00 USD", "25 2.50 PLN", "100 10.00 ", "100 10.00 ", "100 10.00 CHF");
        assertThat(rows).allMatch(each -> each.currency() == null);
    }

    @Test
    void protectionWithoutACurrencyIsInTheReportingCurrency() {
        file("institution.csv", "currency\nPLN\n");
        file("rates.csv", "currency,rate\nEUR,4.250\n");
        file("protection.csv", "exposure_id,kind,amount\nA,other_funded,100 zł\n");
        assertThat(exposures(HEADER + ",currency\nA,2020-01-01,100,EUR\n")
                        .get(0)
                        .grossAmount())
                .isEqualTo(Money.of(425));
        assertThat(rows(Protection.class).get(0).amount()).isEqualTo(Money.of(100));
        assertThat(read().warnings()).singleElement().asString().contains("taken to be in PLN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "currency|5,GBP|USD,0.8,|no rate for GBP",
                "currency|5,dollar|USD,0.8,|three capital letters",
                "currency|$5,|USD,0.8,|$ does not stand for EUR",
                "currency|5 EUR,USD|USD,0.8,|EUR does not stand for USD",
                "ccy|5,USD|USD,0.8,|name the column currency",
                "currency|5,USD|USD,,0|a rate above zero",
                "currency|5,USD|USD,0.8,1.25|either rate or indirect_rate",
                "currency|5,EUR|EUR,2,|expected 1",
                "currency|999999999999999999,USD|USD,2,|at most 18 digits"
            })
    void aFault(String column, String cells, String rate, String message) {
        file("rates.csv", "currency,rate,indirect_rate\n" + rate);
        file("exposures.csv", HEADER + "," + column + "\nA,2020-01-01," + cells);
        assertRefused("row 2", message);
    }

    @Test
    void rowsBuiltInJavaAreConvertedOnce() {
        Row loan = Fixtures.loan("A").grossAmount(Money.of(100)).currency("USD").build();
        Row rate = ExchangeRate.builder().currency("USD").rate(Rate.of("0.8")).build();
        List<Row> twice = Currencies.convert(Currencies.convert(List.of(loan, rate)));
        assertThat(((Exposure) twice.get(0)).grossAmount()).isEqualTo(Money.of(80));
        assertThatThrownBy(() -> Input.of(loan))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("exposures, row 1", "no rate for USD");
    }

    @Test
    void everyTableWithAmountsTakesACurrency() {
        assertThat(Tables.all())
                .filteredOn(table -> table.columns().stream().anyMatch(column -> column.type() == Money.class))
                .filteredOn(table -> Currencies.columnOf(table).isEmpty())
                .extracting(TableSchema::name)
                .containsExactly("institution", "market_indices");
    }
}
