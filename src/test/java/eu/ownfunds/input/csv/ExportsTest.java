package eu.ownfunds.input.csv;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.Tapes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What national spreadsheets and core banking systems write. */
class ExportsTest extends Tapes {
    private static final String TOP = "exposure_id;origination_date;gross_amount;written_off\n";
    private static final String ROWS = "A1;2020-01-15;100;\nA2;2020-01-15;50;\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dienstag, 31. Mai 2022",
                "mardi 31 mai 2022",
                "den 31 maj 2022",
                "31 maja 2022 r.",
                "31.05.2022 г.",
                "2022-05-31-00.00.00.000000"
            })
    void dates(String day) {
        assertThat(exposures(TOP + "A;" + day + ";5;\n").get(0).originationDate())
                .isEqualTo("2022-05-31");
    }

    @ParameterizedTest
    @ValueSource(strings = {" -   € ", "€ -", "-       EUR"})
    void theAccountingFormatShowsZeroAsADash(String zero) {
        assertThat(exposures(TOP + "A;2020-01-15;5;" + zero + "\n").get(0).writtenOff())
                .isEqualTo(Money.ZERO);
    }

    @Test
    void whatADatabasePrintsAroundItsRowsIsPassedOver() {
        List<Exposure> clean = exposures(TOP + ROWS);
        assertThat(exposures(TOP + "----;---;---;---\n" + ROWS + "(2 rows affected)\nCompletion time: 10:00\n"))
                .isEqualTo(clean);
    }

    @Test
    void anIdWrappedForASpreadsheetKeepsItsZeros() {
        assertThat(exposures(TOP + "=\"007\";2020-01-15;5;\n").get(0).exposureId())
                .isEqualTo("007");
    }

    @Test
    void aDateThatStandsForNoneIsNotTakenInSilence() {
        file("exposures.csv", TOP + "A;00.00.0000;5;\n");
        assertRefused("empty: ['00.00.0000']", "--map");
        file("exposures.csv", TOP + "A;210403;5;\n");
        assertRefused("dates: year_first", "--map");
        file("exposures.csv", TOP + "A;30.12.1899;5;\n");
        assertThat(read().warnings()).anyMatch(warning -> warning.contains("empty: ['30.12.1899']"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"w tys. zł", "tkr", "Belopp i MSEK", "1 000 EUR", "tuhatta euroa", "x 1.000", "i t.kr."})
    void aTitleThatSpeaksOfThousandsNeedsAUnit(String title) {
        file("exposures.csv", title + "\n" + TOP + ROWS);
        assertRefused(title, "unit: 1000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Loans over 1 000 EUR", "Loans above EUR 1,000", "MEuropa Bank", "Amounts in EUR"})
    void otherTitlesDoNot(String title) {
        assertThat(exposures(title + "\n" + TOP + ROWS).get(0).grossAmount()).isEqualTo(Money.of("100"));
    }

    @Test
    void aColumnsNameCanContradictItsAmounts() {
        file("exposures.csv", TOP.replace("written_off", "Written off %") + ROWS);
        assertRefused("Written off %", "expected amounts");
        file("exposures.csv", TOP.replace("gross_amount", "Gross amount ($)") + ROWS);
        assertThat(read().warnings()).anyMatch(warning -> warning.contains("read as EUR"));
        file("exposures.csv", TOP.replace("gross_amount", "Saldo TEUR") + ROWS);
        map("exposures: {columns: {gross_amount: Saldo TEUR}}");
        assertRefused("Saldo TEUR", "unit: 1000");
        map("exposures: {unit: 1000, columns: {gross_amount: Saldo TEUR}}");
        assertThat(rows(Exposure.class).get(0).grossAmount()).isEqualTo(Money.of("100000"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Alle Konten;x;150", "Nord Ergebnis;x;150", "Bestand;x;150", "999;Summe;150"})
    void aLastRowThatAddsUpIsNoExposure(String last) {
        map("exposures: {constants: {origination_date: 2020-01-15}}");
        file("exposures.csv", "exposure_id;Kunde;gross_amount\nA1;x;100\nA2;y;50\n" + last + "\n");
        assertRefused("row 4", "totals: none");
    }

    @Test
    void aTotalWithADateIsNoticedAboveTheRowsAndWhereItIsStale() {
        file("exposures.csv", TOP + "Total;2020-01-15;150;\n" + ROWS);
        assertRefused("row 2", "totals: none");
        file("exposures.csv", TOP + ROWS + "Total;2020-01-15;140;\n");
        assertThat(read().warnings()).anyMatch(warning -> warning.contains("row 4 is named like a total"));
    }

    @Test
    void aLoanThatHappensToEqualTheOthersCounts() {
        assertThat(exposures(TOP + ROWS + "BIG;2020-01-15;150;\n")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"protection 2025-12.csv", "Protection (1).csv", "2025Q4_protection.csv"})
    void aTableWithADateInItsNameIsNotLeftOut(String name) {
        file("exposures.csv", TOP + ROWS);
        file(name, "exposure_id,kind,amount\nA1,other_funded,5\n");
        assertRefused(name, "did you mean protection?", "--map");
        file("protection.csv", "exposure_id,kind,amount\n");
        assertThat(read().warnings()).anyMatch(warning -> warning.contains(name + " is no known table"));
    }
}
