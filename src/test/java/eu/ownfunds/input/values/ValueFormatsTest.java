package eu.ownfunds.input.values;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.institution.ExchangeRate;
import eu.ownfunds.input.Tapes;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers, dates and placeholders as people write them. */
class ValueFormatsTest extends Tapes {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0.125|0.125",
                "0,125|0.125",
                "1234.567|1234.567",
                "1234,567|1234.567",
                "12,5|12.5",
                ".5|0.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1.234.567|1234567",
                "1,234,567|1234567",
                "1 234,567|1234.567",
                "1\u00A0234,5|1234.5",
                "1\u202F234|1234",
                "1\u2009234.5|1234.5",
                "1'234.50|1234.5",
                "1’234|1234",
                "12,34,567.8|1234567.8",
                "(1,000.00)|-1000",
                "1.000,00-|-1000",
                "\u22125|-5",
                "1.000,-|1000",
                "€5|5",
                "-€ 5|-5",
                "€ -5|-5",
                "(€5)|-5",
                "5,5 €|5.5",
                "EUR 5|5",
                "5 EUR|5",
                "+5|5",
                "１２|12",
                "1.234E+03|1234",
                "1,5E+03|1500"
            })
    void anAmount(String written, String meant) {
        file("capital.csv", "item;amount\nother_cet1;" + written + "\n");
        assertThat(rows(Capital.class).get(0).amount()).isEqualTo(Money.of(meant));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23.4",
                "1.2.3",
                "12 34",
                "0,123.4",
                "1,234 567",
                "(5",
                "-5-",
                "(-5)",
                "5%",
                "5k",
                "5 Mio",
                "about 5",
                "#DIV/0!",
                "inf",
                "5 CR",
                "€5 EUR",
                "1,234.5.",
                "1,2345.6",
                "-"
            })
    void noAmount(String written) {
        file("capital.csv", "item;amount\nother_cet1;" + written.replace("1,234.5.", "1,234.5.") + "\n");
        assertRefused("row 2, column amount", "expected an amount");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.234|2,5||1234", "1.234|2.5||1.234", "1,234|2|0.5|1234", "1,234|2|1.000.000|1.234"})
    void theColumnAndThenTheFileSettleTheMark(String doubtful, String below, String beside, String meant) {
        assertThat(exposures("exposure_id;origination_date;gross_amount;written_off\nA;2020-01-01;" + doubtful
                                + ";\nB;2020-01-01;" + below + ";" + (beside == null ? "" : beside))
                        .get(0)
                        .grossAmount())
                .isEqualTo(Money.of(meant));
    }

    @Test
    void theColumnComesBeforeTheFile() {
        assertThat(exposures("exposure_id;origination_date;gross_amount;written_off\n"
                        + "A;2020-01-01;1.234;0,5\nB;2020-01-01;2.5;1.234\n"))
                .extracting(each -> each.grossAmount().plus(each.writtenOff()))
                .containsExactly(Money.of("1.734"), Money.of("1236.5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";"})
    void aSeparatorSettlesNoMark(String separator) {
        file("exposures.csv", (HEADER + ",version\nA,2020-01-01,1.234,1.2\n").replace(",", separator));
        assertRefused("row 2, column gross_amount", "\"1.234\"", "ambiguous", "decimal: comma", "--map");
        map("decimal: comma");
        assertThat(rows(Exposure.class).get(0).grossAmount()).isEqualTo(Money.of(1234));
    }

    @Test
    void aContradictionNamesBothRows() {
        file("exposures.csv", HEADER + "\nA,13/01/2020,1.5\nB,02/03/2020,1.234\nC,01/13/2020,\"2,5\"\n");
        assertRefused(
                "row 4, column gross_amount: found \"2,5\"; row 2 has \"1.5\"",
                "row 4, column origination_date: found \"01/13/2020\"; row 2 has \"13/01/2020\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.250|1.25", "1,250|1.25", "30 %|0.3", "5,125%|0.05125"})
    void aRateHasNoThousands(String written, String meant) {
        file("rates.csv", "currency;rate\nUSD;" + written);
        assertThat(rows(ExchangeRate.class).get(0).rate()).isEqualTo(Rate.of(meant));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "31/01/2021|2021-01-31",
                "1/31/2021|2021-01-31",
                "03/03/2021|2021-03-03",
                "03.04.2021|2021-04-03",
                "3. 4. 2021|2021-04-03",
                "2021/04/03|2021-04-03",
                "2021.04.03.|2021-04-03",
                "20210403|2021-04-03",
                "31012021|2021-01-31",
                "20210403235959|2021-04-03",
                "31-01-2021|2021-01-31",
                "3 Apr 2021|2021-04-03",
                "20-Jan-15|2015-01-20",
                "03APR2021:00:00:00|2021-04-03",
                "April 3rd, 2021|2021-04-03",
                "3. März 2021|2021-03-03",
                "3 août 2021|2021-08-03",
                "3 de mayo de 2021|2021-05-03",
                "31/12/68|2068-12-31",
                "31/12/69|1969-12-31",
                "2021-04-03T23:59:59-11:00|2021-04-03",
                "2021-04-03 00:00:00.000|2021-04-03",
                "2021-04-03T00:10Z|2021-04-03",
                "1/31/2021 11:30 PM|2021-01-31",
                "44289|2021-04-03",
                "44289,75|2021-04-03"
            })
    void aDate(String written, LocalDate meant) {
        assertThat(exposures("exposure_id;origination_date;gross_amount\nA;" + written + ";1")
                        .get(0)
                        .originationDate())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2021,dates: month_first",
        "03-04-2021,dates: day_first",
        "20-01-15,dates: year_first",
        "31/02/2021,a date that exists",
        "Jan-21,a date written",
        "Jan 2021,a date written",
        "3 jui 2021,a date written",
        "202104,a date written",
        "12345,a date written"
    })
    void noSureDate(String written, String message) {
        file("exposures.csv", HEADER + "\nA," + written + ",1");
        assertRefused("row 2, column origination_date", message);
    }

    @ParameterizedTest
    @CsvSource({"npe_date,31/05/2022,2021-04-03", "npe_date,05/31/2022,2021-03-04", "as_of,3/31/2026,2021-03-04"})
    void anotherColumnSettlesTheOrder(String column, String beside, LocalDate meant) {
        assertThat(exposures(HEADER + "," + column + "\nA,03/04/2021,1," + beside)
                        .get(0)
                        .originationDate())
                .isEqualTo(meant);
    }

    @Test
    void columnsThatDisagreeSettleNothing() {
        file("exposures.csv", HEADER + ",npe_date,cure_date\nA,03/04/2021,1,31/05/2022,05/31/2023");
        assertRefused("column origination_date", "ambiguous");
    }

    @Test
    void aCountOfDaysIsNeverReadInSilence() {
        file("exposures.csv", HEADER + "\nA,44289,1");
        assertThat(read().warnings()).singleElement().asString().contains("serial_dates: 1904");
        map("serial_dates: 1904");
        assertThat(rows(Exposure.class).get(0).originationDate()).isEqualTo("2025-04-04");
        assertThat(read().warnings()).isEmpty();
    }

    @Test
    void placeholdersAreEmptyButSwallowNoKey() {
        assertThat(exposures(HEADER + ",obligor_id,npe_date,written_off,defaulted\n"
                        + "NULL,2020-01-01,1,NULL,N/A,NULL,TRUE\n-,2020-01-01,1,-,null,-,Y\n"))
                .allMatch(each -> each.obligorId() == null && each.npeDate() == null && each.defaulted())
                .extracting(Exposure::exposureId)
                .containsExactly("NULL", "-");
        assertThat(read().warnings()).anyMatch(text -> text.contains("written_off: \"-\" is read as an empty cell"));
    }

    @Test
    void anAmountThatIsNotAvailableIsNotZero() {
        file("exposures.csv", HEADER + ",written_off\nA,2020-01-01,1,n/a\n");
        assertRefused("column written_off", "empty: ['n/a']");
        map("empty: ['n/a']");
        assertThat(rows(Exposure.class).get(0).writtenOff()).isEqualTo(Money.ZERO);
    }

    @Test
    void anIdThatASpreadsheetRounded() {
        file("exposures.csv", HEADER + ",obligor_id\n12E45,2020-01-01,1,1.23E+11\n");
        assertRefused("column obligor_id", "lost digits");
    }

    @Test
    void textsThatLookAlikeAreAlike() {
        assertThat(exposures(
                        HEADER + ",obligor_id\nA,2020-01-01,1,Café A\nB,2020-01-01,1,\u00A0Cafe\u0301\u00A0A\u200B"))
                .extracting(Exposure::obligorId)
                .containsExactly("Café A", "Café A");
    }
}
