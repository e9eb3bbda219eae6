package eu.ownfunds.input.fire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** FIRE records become the rows that their fields describe. The expected values are model-labelled. */
class FireTest {
    private static final String DAY = "'date': '2025-12-31T00:00:00Z'";
    private static final String LOAN = "'balance': 100000, 'currency_code': 'EUR', 'start_date': '2020-01-15'";

    @TempDir
    Path folder;

    private static String record(String id, String fields) {
        return "{'id': '" + id + "', " + DAY + ", " + fields + "}";
    }

    private static String list(String type, String... records) {
        return "'" + type + "': [" + String.join(",\n", records) + "]";
    }

    private static String document(String... lists) {
        return "{'title': 't', 'data': {" + String.join(",\n", lists) + "}}";
    }

    private static String loan(String fields) {
        return document(list("loan", record("L", LOAN + fields)));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private Dataset read(String text) throws IOException {
        return InputFiles.read(write("in.json", text));
    }

    /** The given columns of each row of a table, with a dash for nothing and amounts without trailing zeros. */
    private static List<String> cells(Dataset data, String table, String columns) {
        TableSchema schema = Tables.named(table).orElseThrow();
        return data.rows().stream()
                .filter(row -> Tables.of(row) == schema)
                .map(row -> Stream.of(columns.split(" "))
                        .map(column -> shown(schema.column(column).orElseThrow(), row))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static String shown(ColumnSchema column, Row row) {
        if (column.valueIn(row) instanceof Money amount) {
            return amount.toBigDecimal().stripTrailingZeros().toPlainString();
        } else if (column.valueIn(row) instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return column.valueIn(row) == Answer.UNANSWERED || column.textIn(row).isEmpty() ? "-" : column.textIn(row);
    }

    @ParameterizedTest
    @CsvSource({"EUR, 1250.5", "JPY, 125050", "KWD, 125.05", "CNH, 1250.5"})
    void amountsAreInMinorUnitsOfTheOneCurrency(String currency, String amount) throws IOException {
        Dataset data = read(loan("").replace("100000", "125050").replace("EUR", currency));
        assertThat(cells(data, "exposures", "gross_amount")).containsExactly(amount);
        assertThat(cells(data, "institution", "reporting_date currency")).containsExactly("2025-12-31 " + currency);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'default_date': '2022-06-30T23:30:00-05:00' | 2022-06-30 - yes no 0
            'default_date': '2022-06-29T20:00:00-04:00' | 2022-06-30 - yes no 0
            'default_date': '2022-06-30T00:00:00+02:00' | 2022-06-30 - yes no 0
            'status': 'defaulted' | - - yes no 0
            'status': 'defaulted', 'status_date': '2022-02-14' | 2022-02-14 - yes no 0
            'status': 'actual', 'status_date': '2022-02-14' | - - no no 0
            'status': 'defaulted', 'status_date': '2024-02-14', 'default_date': '2022-06-30' | 2022-06-30 - yes no 0
            'status': 'defaulted', 'status_date': '2024-02-14', 'default_date': '2021-01-05', 'resolution_date': '2022-06-30' | 2024-02-14 - yes no 0
            'accrual_status': 'non_accrual' | - - yes no 0
            'impairment_status': 'pre_litigation', 'impairment_date': '2022-03-31' | 2022-03-31 - no yes 0
            'default_date': '2022-06-30T22:00:00Z' | 2022-07-01 - yes no 0
            'default_date': '2022-01-31T23:00:00.000+00:00' | 2022-02-01 - yes no 0
            'default_date': '2022-01-31T21:00:00Z' | 2022-01-31 - yes no 0
            'first_arrears_date': '2025-10-01', 'arrears_balance': -40 | - - no no 0
            'default_date': '2022-06-30', 'resolution_date': '2023-06-30' | 2022-06-30 2023-06-30 no no 0
            'default_date': '2022-06-30', 'resolution_date': '2021-06-30' | 2022-06-30 - yes no 0
            'default_date': '2022-06-30', 'resolution_date': '2026-06-30' | 2022-06-30 - yes no 0
            'default_date': '2022-06-30', 'resolution_date': '2023-06-30', 'status': 'defaulted' | 2022-06-30 - yes no 0
            'default_date': '2022-06-30', 'impairment_status': 'stage_3', 'impairment_date': '2022-03-31' | 2022-03-31 - yes yes 0
            'impairment_status': 'stage_2', 'impairment_date': '2022-03-31' | - - no no 0
            'first_arrears_date': '2025-10-01', 'arrears_balance': 500 | - - no no 91
            'first_arrears_date': '2025-10-01', 'arrears_balance': 0 | - - no no 0
            'first_arrears_date': '2025-10-01', 'last_arrears_date': '2025-11-01' | - - no no 0
            """)
    void aLoansStanding(String fields, String expected) throws IOException {
        assertThat(cells(read(loan(", " + fields)), "exposures", "npe_date cure_date defaulted impaired days_past_due"))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'provision_amount': 30000, 'impairment_amount': 30000 | 1000 300 0
            'provision_amount': 30000, 'impairment_amount': 20000 | 1000 200 0
            'provision_amount': 0, 'impairment_amount': 20000 | 1000 200 0
            'impairment_amount': 20000, 'impairment_type': 'write_off', 'cum_write_offs': 20000 | 1000 0 200
            'undrawn_provision_amount': 5000, 'limit_amount': 300000, 'accrued_interest_balance': 700 | 1000 0 0
            'undrawn_provision_amount': 5000, 'on_balance_sheet': false | 1000 50 0
            """)
    void coverIsCountedOnce(String fields, String expected) throws IOException {
        assertThat(cells(read(loan(", " + fields)), "exposures", "gross_amount specific_adjustments written_off"))
                .containsExactly(expected);
    }

    @Test
    void onlyClaimsBecomeExposures() throws IOException {
        String dated = LOAN + ", 'trade_date': '2019-03-01', ";
        Dataset data = read(document(
                list(
                        "loan",
                        record("drawn", dated + "'customers': [{'id': 'Y'}, {'id': 'X'}]"),
                        record("offer", dated + "'status': 'cancellable', 'asset_liability': 'liability'"),
                        record("leg", LOAN.replace("100000", "-100000")),
                        record("borrowed", dated + "'asset_liability': 'liability'"),
                        record("sold", dated + "'movement': 'sold', 'on_balance_sheet': false"),
                        record("closed", dated + "'status': 'closed'")),
                list(
                        "account",
                        record("overdraft", LOAN.replace("100000", "-700") + ", 'guarantee_amount': 700"),
                        record("deposit", dated + "'type': 'savings'")),
                list(
                        "security",
                        record("bond", dated + "'type': 'bond', 'issuer_id': 'I', 'issue_date': '2018-01-01'"),
                        record("repo", dated + "'type': 'bond', 'sft_type': 'rev_repo'"),
                        record("surety", dated + "'type': 'financial_guarantee', 'asset_liability': 'liability'")),
                list("derivative", record("swap", "'type': 'vanilla_swap'"))));
        assertThat(cells(
                        data,
                        "exposures",
                        "exposure_id kind gross_amount origination_date unconditionally_cancellable obligor_id"))
                .containsExactly(
                        "bond debt_instrument 1000 2018-01-01 no I",
                        "drawn debt_instrument 1000 2020-01-15 no X+Y",
                        "offer loan_commitment 1000 2019-03-01 yes -",
                        "overdraft debt_instrument 7 2020-01-15 no -",
                        "surety financial_guarantee 1000 2019-03-01 no -");
        assertThat(cells(data, "protection", "amount")).isEmpty();
        assertThat(String.join("\n", data.warnings()))
                .contains(
                        "(leg)", "(borrowed)", "(sold)", "(closed)", "(deposit)", "(repo)", "derivative record (swap)")
                .contains("account records are not used: guarantee_amount");
    }

    @Test
    void sharedCollateralAddsUpToItsValue() throws IOException {
        // 2,000.00 less a tenth, less 799.99 of others' claims, is 1,000.01; the loans weigh 1,000, 1,000 and 2,000.
        Dataset data = read(document(
                list(
                        "collateral",
                        record(
                                "H",
                                "'type': 'office', 'value': 200000, 'vol_adj': 0.1, 'claims': 79999,"
                                        + " 'loan_ids': ['A', 'B', 'B', 'C', 'closed']"),
                        record("lapsed", "'type': 'cash', 'value': 5, 'loan_ids': ['A'], 'end_date': '2025-01-01'"),
                        record("stray", "'type': 'cash', 'value': 5, 'loan_ids': ['Z']")),
                list(
                        "loan",
                        record("A", LOAN),
                        record("B", LOAN),
                        record("C", LOAN.replace("EUR", "USD").replace("100000", "250000")),
                        record("closed", LOAN + ", 'status': 'closed'")),
                list(
                        "exchange_rate",
                        record("fx", "'base_currency_code': 'USD', 'quote_currency_code': 'EUR', 'quote': 0.8"))));
        assertThat(cells(data, "protection", "exposure_id kind amount"))
                .containsExactly("A immovable_property 250", "B immovable_property 250.01", "C immovable_property 500");
        assertThat(cells(data, "exposures", "exposure_id gross_amount")).contains("C 2000");
        assertThat(String.join("\n", data.warnings())).contains("(lapsed)", "(stray)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'type': 'export_credit_agency' | export_credit_agency 400
            'type': 'central_govt', 'risk_weight_std': 0 | public_guarantee 400
            'type': 'central_govt' | other_unfunded 400
            'type': 'corporate', 'risk_weight_std': 0 | other_unfunded 400
            """)
    void aGuaranteeFollowsItsGuarantorAndCountsOnce(String guarantor, String expected) throws IOException {
        Dataset data = read(document(
                list("loan", record("L", LOAN + ", 'guarantor_id': 'G', 'guarantee_amount': 40000")),
                list("collateral", record("same", "'type': 'guarantee', 'value': 40000, 'loan_ids': ['L']")),
                list("guarantor", record("G", guarantor))));
        assertThat(cells(data, "protection", "kind amount")).containsExactly(expected);
    }

    @Test
    void capitalSecuritiesAndAccountsBecomeOwnFunds() throws IOException {
        String equity = "'asset_liability': 'equity', ";
        String held = "'asset_liability': 'asset', 'type': 'share', 'capital_tier': 'ce_tier_1', 'balance': 300, ";
        write("issuers.csv", "issuer_id,cet1_issued\nKNOWN,1000\n");
        write(
                "in.json",
                document(
                        list(
                                "security",
                                record(
                                        "S",
                                        equity + "'capital_tier': 'ce_tier_1', 'balance': 9000, 'status': 'called_up'"),
                                record(
                                        "T",
                                        "'asset_liability': 'liability', 'capital_tier': 'tier_2', 'balance': 5100,"
                                                + " 'accrued_interest': 100, 'end_date': '2035-01-01',"
                                                + " 'call_dates': ['2031-01-01', '2030-01-01']"),
                                record("own", held + "'issuer_id': 'US', 'reporting_id': 'US'"),
                                record("known", held + "'issuer_id': 'KNOWN'"),
                                record("other", held + "'issuer_id': 'OTHER'")),
                        list(
                                "account",
                                record("r1", equity + "'purpose': 'retained_earnings', 'balance': 700"),
                                record("r2", equity + "'purpose': 'retained_earnings', 'balance': -900"),
                                record("p", equity + "'purpose': 'share_premium', 'balance': 400"),
                                record("h", equity + "'purpose': 'cf_hedge', 'balance': 100"),
                                record("g", "'asset_liability': 'asset', 'purpose': 'goodwill', 'balance': 600"))));
        Dataset data = InputFiles.read(folder);
        assertThat(cells(data, "instruments", "tier amount share_premium maturity_date first_call_date paid_up"))
                .containsExactly("cet1 90 4 - - no", "t2 50 0 2035-01-01 2030-01-01 -");
        assertThat(cells(data, "capital", "item amount"))
                .containsExactly(
                        "accumulated_oci 1", "cash_flow_hedge_reserve 1", "goodwill 6", "retained_earnings -2");
        assertThat(cells(data, "holdings", "holding_id amount relation")).containsExactly("known 3 -", "own 3 own");
        assertThat(data.warnings()).anyMatch(warning -> warning.contains("(other), a holding of capital is NOT"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'movement': 'sold' | 0 | it was sold
            'accrual_status': 'serviced_for_others' | 0 | serviced for others
            'movement': 'sold', 'on_balance_sheet': true | 1 | on_balance_sheet is true
            'movement': 'securitised' | 1 | securitised, but counts
            'accrual_status': 'nonaccrual' | 1 | none of the standard's
            'impairment_status': 'stage_2_loss' | 1 | not taken as impaired
            'forbearance_date': '2024-03-31T22:00:00Z' | 1 | midnight in Europe
            """)
    void aWordThatBearsOnALoanIsNeverSilent(String fields, int rows, String warning) throws IOException {
        Dataset data = read(loan(", " + fields));
        assertThat(cells(data, "exposures", "exposure_id")).hasSize(rows);
        assertThat(data.warnings()).anyMatch(text -> text.contains(warning));
    }

    @Test
    void goldIsLeftOutOnlyWhileItPerforms() throws IOException {
        assertThat(read(loan("").replace("EUR", "XAU")).warnings()).anyMatch(text -> text.contains("precious metal"));
        assertThatThrownBy(() -> read(loan(", 'status': 'defaulted'").replace("EUR", "XAU")))
                .hasMessageContaining("field currency_code");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            asset | 'purpose': 'computer_software', 'balance': 800 | capital | item amount | other_intangibles 8
            asset | 'purpose': 'cost_intangible', 'balance': 800 | capital | item amount | other_intangibles 8
            asset | 'purpose': 'reval_intangible_lease', 'balance': 800 | capital | item amount | other_intangibles 8
            asset | 'purpose': 'ded_fut_prof', 'balance': 800 | deferred_tax | temporary not_temporary | 0 8
            asset | 'purpose': 'oth_tax_excl_temp_diff', 'balance': 800 | deferred_tax | temporary not_temporary | 0 8
            asset | 'purpose': 'ded_fut_prof_temp_diff', 'balance': 800 | deferred_tax | temporary not_temporary | 8 0
            equity | 'purpose': 'revenue_reserve', 'status': 'unaudited', 'balance': 800 | profit | amount permitted | 8 -
            equity | 'purpose': 'retained_earnings', 'status': 'unaudited', 'balance': -800 | capital | item amount | current_year_loss 8
            """)
    void anAccountGoesByItsPurposeAndStatus(String side, String fields, String table, String columns, String row)
            throws IOException {
        Dataset data = read(document(list("account", record("A", "'asset_liability': '" + side + "', " + fields))));
        assertThat(cells(data, table, columns)).containsExactly(row);
        assertThat(data.rows()).hasSize(2); // and the institution
    }

    @Test
    void aGivenTablePrevailsOverAnAssetOfTheLedger() throws IOException {
        String account = record("A", "'asset_liability': 'asset', 'purpose': 'cost_intangible', 'balance': 800");
        Dataset data = read(document(list("account", account)).replace("'title': 't'", "'capital': {'goodwill': 3}"));
        assertThat(cells(data, "capital", "item amount")).containsExactly("goodwill 3");
        assertThat(data.warnings()).anyMatch(text -> text.contains("the table capital is given"));
    }

    @ParameterizedTest
    @CsvSource({"asset, 600", "equity, 600", "equity, -600"})
    void repurchasedSharesAreOwnHoldings(String side, String balance) throws IOException {
        Dataset data = read(document(list(
                "security",
                record(
                        "S",
                        "'type': 'share', 'status': 'repurchase'," + " 'asset_liability': '" + side + "', 'balance': "
                                + balance))));
        assertThat(cells(data, "holdings", "tier amount relation")).containsExactly("cet1 6 own");
    }

    @Test
    void negativeInterestIsNoPartOfTheCapital() throws IOException {
        // 49.70 with interest of -0.30 is a principal of 50.
        Dataset data = read(document(list(
                "security",
                record(
                        "T",
                        "'asset_liability': 'liability',"
                                + " 'capital_tier': 'tier_2', 'balance': 4970, 'accrued_interest': -30"))));
        assertThat(cells(data, "instruments", "amount")).containsExactly("50");
    }

    @Test
    void theLastQuoteOfADayCounts() throws IOException {
        String pair = "'base_currency_code': 'USD', 'quote_currency_code': 'EUR', 'quote': ";
        String loans = list("loan", record("L", LOAN.replace("EUR", "USD")));
        String early = record("a", pair + "0.7");
        String late = record("b", pair + "0.9");
        Dataset data = read(document(loans, list("exchange_rate", late.replace("T00", "T16"), early)));
        assertThat(cells(data, "exposures", "gross_amount")).containsExactly("900");
        assertThatThrownBy(() -> read(document(loans, list("exchange_rate", early, late))))
                .hasMessageContaining("both 0.7 and 0.9");
    }

    @Test
    void batchesInAFolderTakeTheirRatesFromATable() throws IOException {
        write("a.json", "{'data': [" + record("A", LOAN.replace("EUR", "USD")) + "], 'name': 'Loans 1', 'count': 5}");
        write(
                "b.json",
                "{'name': 'b', 'data': [" + record("B", LOAN + ", 'type': 'mortgage'") + ", " + record("C", LOAN) + ", "
                        + record("H", "'type': 'car', 'value': 900, 'loan_ids': ['A']") + "]}");
        write("rates.csv", "currency,rate\nUSD,0.5\n");
        write("stray.json", "{}");
        Dataset data = InputFiles.read(folder);
        assertThat(cells(data, "exposures", "exposure_id gross_amount")).containsExactly("A 500", "B 1000", "C 1000");
        assertThat(cells(data, "protection", "exposure_id kind amount")).containsExactly("A other_funded 9");
        assertThat(String.join("\n", data.warnings())).contains("which is not its count", "stray.json is no FIRE");
    }

    @Test
    void theInstitutionPicksOneOfSeveralDates() throws IOException {
        String history = document(list(
                "loan",
                record("L", LOAN),
                record("L", LOAN.replace("100000", "500")).replace("2025-12-31", "2025-09-30")));
        assertThatThrownBy(() -> read(history)).hasMessageContaining("2 dates (2025-12-31, 2025-09-30)");
        Dataset data = read(history.replace("'title': 't'", "'institution': {'reporting_date': '2025-09-30'}"));
        assertThat(cells(data, "exposures", "gross_amount")).containsExactly("5");
    }

    @Test
    void aMappingMayGiveTheReportingCurrency() throws IOException {
        String rate = record("fx", "'base_currency_code': 'EUR', 'quote_currency_code': 'SEK', 'quote': 11");
        Dataset data = InputFiles.read(
                write("in.json", document(list("loan", record("L", LOAN)), list("exchange_rate", rate))),
                Mapping.read(write("map.yaml", "format_version: 1\ninstitution: {constants: {currency: SEK}}")));
        assertThat(cells(data, "exposures", "gross_amount")).containsExactly("11000");
    }

    @Test
    void warningsStayFewHoweverManyRecordsTheyConcern() throws IOException {
        String[] closed = IntStream.range(0, 500)
                .mapToObj(index -> record("L" + index, LOAN + ", 'status': 'closed'"))
                .toArray(String[]::new);
        assertThat(read(document(list("loan", closed))).warnings())
                .containsExactly(
                        "FIRE: left out 500 loan records (L0, L1, L2, ...): the status is cancelled or closed");
    }

    static Stream<Arguments> refused() {
        String collateral = record("H", "'type': 'cash', 'value': 1, 'loan_ids': ['L']");
        String loans = list("loan", record("L", LOAN));
        return Stream.of(
                Arguments.of(loan("").replace("100000", "1000.5"), "loan L, field balance (line 1): found \"1000.5\""),
                Arguments.of(loan("").replace("100000", "'1.000'"), "whole number of minor units"),
                Arguments.of(loan("").replace("100000", "1e999999999"), "at most 20 digits"),
                Arguments.of(loan("").replace("100000", "null"), "field balance (line 1): this field is required"),
                Arguments.of(loan("").replace("EUR", "EURO"), "field currency_code"),
                Arguments.of(loan("").replace("'id': 'L', ", ""), "loan number 1, field id"),
                Arguments.of(
                        loan("").replace("'loan'", "'laon'").replace("'data': {", "'data': {'customer': [], "),
                        "did you mean loan"),
                Arguments.of(loan(", 'provision_amount': -1"), "expected zero or more"),
                Arguments.of(loan(", 'provison_amount': 1"), "did you mean provision_amount"),
                Arguments.of(loan(", 'default_date': '2023-02-30T00:00:00Z'"), "field default_date"),
                Arguments.of(loan(", 'status': 'in_default'"), "expected one of actual"),
                Arguments.of(loan(", 'status': 'defaulted'").replace("'2020-01-15'", "null"), "field start_date"),
                Arguments.of(
                        document(list("loan", record("L", LOAN), record("M", LOAN.replace("EUR", "CHF")))),
                        "no rate between CHF and the reporting currency, EUR"),
                Arguments.of(document(list("loan", record("L", LOAN), record("L", LOAN))), "loan, row 2"),
                Arguments.of(document(loans, list("collateral", collateral, collateral)), "another collateral record"),
                Arguments.of(
                        document(loans, list("collateral", collateral.replace("'value'", "'vol_adj': 15, 'value'"))),
                        "collateral H, field vol_adj"),
                Arguments.of(document(list("collateral", collateral)), "no FIRE loan, account or security"),
                Arguments.of(
                        "{'name': 'x', 'data': [" + collateral + ", " + record("L", LOAN) + "]}",
                        "which type of FIRE record"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource
    void refused(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
