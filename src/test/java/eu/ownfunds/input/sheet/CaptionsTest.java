package eu.ownfunds.input.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.Tapes;
import eu.ownfunds.input.values.Scales;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What titles and names say of a unit or a currency is heeded. The expected values are model-labelled. */
class CaptionsTest extends Tapes {
    private static final String ROW = "\nK7,2021-03-04,250";

    private static Stream<String> each(String captions) {
        return Stream.of(captions.split("[|\n]")).map(String::strip).filter(text -> !text.isEmpty());
    }

    @Test
    void thousandsInEachLanguage() {
        assertThat(each("""
                Buchwert TEUR | T€ | in Tsd. | Tsd.EUR | BuchwertTEUR | buchwert_teur | in Tausend Euro | TEuro | EUR Tsd
                k€ | kEUR | €k | EUR k | balance_k | Balance (k) | BalanceInThousands | '000 | €'000 | EUR ’000s | 000s
                (000) | €000 | Importo (€/000) | Euro/1000 | in 1.000 | x 1.000 | × 1 000 | EUR 1,000 | Määrä 1 000 euroa
                31.12.2025 (1000 EUR) | 10^3 EUR | ths EUR | EUR thous. | en milliers d'euros | migliaia di euro
                mila euro | €/mgl | miles de euros | Saldo (miles) | en miles | miles € | milhares de euros | mil euros
                duizenden euro's | w tys. zł | w tysiącach złotych | tys.PLN | v tis. Kč | v tisícoch eur | v tisočih
                u tisućama eura | u 000 EUR | ezer Ft | adatok eFt-ban | EFt | E Ft | ezer forintban | tkr | KSEK | t.kr.
                i tusinde kroner | tuhat eurot | tuhandetes eurodes | tuhansina euroina | tūkst. Eur | tūkstošos eiro
                хил. лв. | в хиляди лева | σε χιλ. € | ΧΙΛΙΑΔΕΣ ΕΥΡΩ | mii lei | f'eluf ta' ewro | na mílte euro
                Kredite über 1 Mio. EUR, in TEUR | Total in TEUR | TUSD | $000 | Stufe 3 TEUR
                Bestand bis 31.12.2025 TEUR | Total 2025 k€ | Days over 90, TEUR | BAL_THS | Unit: 1000 | Einheit 1.000
                """).filter(text -> !Scales.in(text).equals(Optional.of(new BigDecimal("1000")))))
                .isEmpty();
    }

    @Test
    void millionsInEachLanguage() {
        assertThat(each("""
                in Mio. | Mio € | MEUR | €m | EUR mn | (m) | in millions | M€ | mln zł | milioni di euro | millones | MM€
                milhões | miljoen | mkr | mio. kr. | milj. euroa | miljonit eurot | millió Ft | MFt | mil. Kč | mil. lei
                milioane lei | млн. лв. | εκατ. ευρώ | εκ. € | u milijunima | v milijonih | f'miljuni | milliún | '000'000
                """).filter(text -> !Scales.in(text).equals(Optional.of(new BigDecimal("1000000")))))
                .isEmpty();
    }

    @Test
    void ordinaryWordsNameNoScale() {
        assertThat(each("""
                Minta Kft. | Miles & More cards | Banca di Milano | Il mio portafoglio | Millionenkredite | Filiale 000
                Loans over 1 million | Kredite ab 250 TEUR | Limit CHF 250'000 | 21.000 EUR | 10 000 EUR | Saldo (T)
                EL 12m EUR | 3M Euribor | Konto 1000 | Stand 31.12.2025 | Total: 1.000 EUR | Saldo in EUR | EUR M&A book
                Mila Novak | Elf Filialen | Débiteur | Montant emprunteur | EFT payments | per cent | Saldo T-1 | Amount
                Loans in Mile End | GrAppv | ChgOffPrinGr | Saldo EUR T | Mandant 1000 | Report 12/1000/7 | Q4 2000 EUR
                """).filter(text -> Scales.in(text).isPresent())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Amounts in USD | USD
            Beträge in US-Dollar | USD
            Kwoty w złotych | PLN
            Zůstatky (Kč) | CZK
            Adatok forintban | HUF
            Sume în lei | RON
            Суми в лева | BGN
            Belopp i kronor | SEK
            Book 2025, £ | GBP
            Currency: BRL | BRL
            Euro Bank, amounts in CHF | CHF
            Amounts in EUR |
            USD loans, in euros |
            Franken Bank eG |
            Bank of Forint Street |
            TOP 20, ALL LOANS |
            LEI 529900EXAMPLE |
            Prepared by Ron |
            """)
    void aTitleThatNamesAnotherCurrency(String title, String code) {
        file("exposures.csv", "\"" + title + "\"\n" + HEADER + ROW);
        List<String> warnings = read().warnings().stream()
                .filter(text -> text.contains("read as EUR"))
                .toList();
        assertThat(warnings).hasSize(code == null ? 0 : 1).allMatch(text -> text.contains("names " + code));
    }

    @ParameterizedTest
    @CsvSource({"saldo_usd, USD", "SaldoCHF, CHF", "Saldo zł, PLN", "Sold lei, RON", "Saldo Euro,", "Saldo STD,"})
    void aMappedNameWithACurrency(String name, String code) {
        file("exposures.csv", HEADER.replace("gross_amount", name) + ROW);
        map("exposures: {columns: {gross_amount: " + name + "}}");
        assertThat(read().warnings()).hasSize(code == null ? 0 : 1).allMatch(text -> text.contains("names " + code));
    }

    @Test
    void amountsThatAreNamedAsConvertedAreNotConvertedAgainInSilence() {
        file("rates.csv", "currency,rate\nUSD,0.5");
        file("exposures.csv", HEADER + " €,currency" + ROW + ",USD");
        assertThat(read().warnings()).singleElement().asString().contains("names EUR", "read as USD");
    }

    @Test
    void anUnmappedNameWithAScaleIsRefused() {
        file("exposures.csv", HEADER + ",written_off in tys. zł" + ROW + ",3");
        assertRefused("did you mean written_off", "unit: 1000");
    }

    @Test
    void aUnitThatCoversOnlySomeColumnsOrIsAnotherIsWarnedOf() {
        file("exposures.csv", "in Mio. EUR\n" + HEADER + ",written_off" + ROW + ",3");
        map("exposures: {columns: {gross_amount: {unit: 1000000}}}");
        assertThat(read().warnings()).anyMatch(text -> text.contains("no unit is given for written_off"));
        map("unit: 1000");
        assertThat(read().warnings()).anyMatch(text -> text.contains("suggests \"unit: 1000000\""));
        map("unit: 1");
        assertThat(read().warnings()).noneMatch(text -> text.contains("suggests"));
    }

    @Test
    void aFilesNameAndAnEmptyColumnsNameAreWarnedOf() {
        assertThat(read(file("Bestand_TEUR.csv", HEADER + ROW)).warnings())
                .anyMatch(text -> text.contains("unit: 1000"));
        assertThat(read(file("million.csv", HEADER + ROW)).warnings()).isEmpty();
        assertThat(read(file("tape.csv", HEADER + ",(in k€)" + ROW + ",")).warnings())
                .anyMatch(text -> text.contains("unit: 1000"));
    }

    @Test
    void aColumnOfOurNameThatTheMappingPassesOver() {
        file("exposures.csv", "Nr,origination_date,gross_amount,WrittenOff,npe_date" + ROW + ",1,");
        map("exposures: {columns: {exposure_id: Nr}}");
        assertThat(read().warnings()).singleElement().asString().contains("WrittenOff is read as written_off");
        map("exposures: {columns: {exposure_id: Nr, written_off: WrittenOff}}");
        assertThat(read().warnings()).isEmpty();
        map("exposures: {columns: {exposure_id: Nr}, constants: {written_off: ''}}");
        assertThat(rows(Exposure.class)).singleElement().satisfies(loan -> {
            assertThat(loan.writtenOff()).isEqualTo(Money.ZERO);
            assertThat(loan.extra().text("WrittenOff")).isEqualTo("1");
        });
    }

    @Test
    void aDigitMayBeTheCodeOfAnEmptyCell() {
        map("exposures: {codes: {days_past_due: {1: 30, 8: ''}}}");
        assertThat(exposures(HEADER + ",days_past_due" + ROW + ",8").get(0).daysPastDue())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"-7.450580596923828E-9, 0", "2.7755575615628914e-17, 0", "-0.0000009, 0", "0.000001, 0.000001"})
    void aFloatsResidueIsZero(String written, String read) {
        assertThat(exposures(HEADER + ",written_off" + ROW + "," + written)
                        .get(0)
                        .writtenOff()
                        .toBigDecimal())
                .isEqualByComparingTo(read);
    }
}
