package eu.ownfunds.properties;

import static eu.ownfunds.properties.Bank.like;
import static eu.ownfunds.properties.Bank.row;
import static eu.ownfunds.properties.Bank.scaled;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Severity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An unrelated row, a row of zero and an event after the reporting date leave every other result as it is. */
class IrrelevantRowsTest {
    private static final String NEW = "added ";

    private static void changesNothingElse(List<Bank> banks, Consumer<Bank> change) {
        Trials.judge(banks, change, (before, after) -> {
            List<String> faults = new ArrayList<>(Trials.moved(amounts(before), amounts(after), "0"));
            Set<String> was = verdicts(before);
            Set<String> is = verdicts(after);
            was.stream().filter(line -> !is.contains(line)).forEach(line -> faults.add("lost " + line));
            is.stream().filter(line -> !was.contains(line)).forEach(line -> faults.add("gained " + line));
            return faults;
        });
    }

    private static Map<String, BigDecimal> amounts(Assessment result) {
        Map<String, BigDecimal> amounts = Trials.totals(result);
        result.figures().stream()
                .filter(figure -> isOld(figure.subject()) && figure.value() instanceof Money)
                .forEach(figure -> amounts.put(
                        figure.name() + " of " + figure.subject(),
                        figure.amount().toBigDecimal()));
        return amounts;
    }

    private static Set<String> verdicts(Assessment result) {
        Set<String> lines = new TreeSet<>();
        result.exposures().stream()
                .filter(row -> isOld(row.subject()))
                .forEach(row -> lines.add(row + " since " + row.nonPerformingSince()));
        result.findings().stream()
                .filter(row ->
                        row.severity() == Severity.BREACH && !row.subject().startsWith(NEW))
                .forEach(row -> lines.add("a breach of " + row.article() + " by " + row.subject()));
        return lines;
    }

    private static boolean isOld(String subject) {
        return !subject.isEmpty() && !subject.startsWith(NEW);
    }

    private static LocalDate tomorrow(Bank bank) {
        return bank.date().plusDays(1);
    }

    @Test
    void anotherObligorsLoanAnIssuerAndAnIndexThatNobodyHolds() {
        changesNothingElse(Trials.banksWith("exposures", "holdings"), bank -> {
            bank.add(
                    "exposures",
                    row("exposure_id", NEW + "loan", "origination_date", "2013-01-15", "gross_amount", 700));
            bank.add("issuers", row("issuer_id", NEW + "issuer", "kind", "financial_institution", "cet1_issued", 5));
            bank.add("indices", row("index_id", NEW + "index"));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "holdings, holding_id", "protection, none", "deferred_tax, taxable_entity", "software, asset_id",
        "intangibles, asset_id", "pension_funds, fund_id", "subsidiaries, subsidiary_id", "irb_pools, pool_id",
        "tax_claims, claim_id", "own_credit, liability_id", "instrument_funding, funding_id"
    })
    void aCopyOfEachRowWithAmountsOfZero(String table, String id) {
        changesNothingElse(
                Trials.banksWith(table).stream()
                        .filter(bank -> bank.tables().containsKey(table))
                        .toList(),
                bank -> bank.rows(table).forEach(row -> {
                    Map<String, String> zero = scaled(table, row, "0");
                    zero.computeIfPresent(id, (column, cell) -> NEW + cell);
                    bank.add(table, zero);
                }));
    }

    @Test
    void aLoanOfZeroToEachObligor() {
        changesNothingElse(
                Trials.banksWith("exposures"),
                bank -> bank.rows("exposures")
                        .forEach(loan -> bank.add("exposures", like(sibling(loan), "gross_amount", 0))));
    }

    private static Map<String, String> sibling(Map<String, String> loan) {
        return row(
                "exposure_id", NEW + loan.get("exposure_id"),
                "obligor_id", loan.getOrDefault("obligor_id", ""),
                "retail", loan.getOrDefault("retail", ""),
                "origination_date", loan.get("origination_date"));
    }

    @Test
    void anInstrumentOfZeroInEachTier() {
        changesNothingElse(
                Trials.banksWith("instruments"),
                bank -> Stream.of("cet1", "at1", "t2")
                        .forEach(tier ->
                                bank.add("instruments", row("instrument_id", NEW + tier, "tier", tier, "amount", 0))));
    }

    @Test
    void aLoanInDefaultThatIsGrantedTomorrow() {
        changesNothingElse(
                Trials.banksWith("exposures"),
                bank -> bank.rows("exposures")
                        .forEach(loan -> bank.add(
                                "exposures",
                                like(
                                        sibling(loan),
                                        "origination_date",
                                        tomorrow(bank),
                                        "gross_amount",
                                        900_000,
                                        "expected_loss",
                                        900,
                                        "days_past_due",
                                        200,
                                        "defaulted",
                                        "yes"))));
    }

    @ParameterizedTest
    @CsvSource({
        "exposures, npe_date",
        "exposures, cure_date",
        "exposures, increase_date",
        "exposures, forbearance_date",
        "profit_transfer, end_date",
        "write_downs, review_start_date"
    })
    void aDayToComeInPlaceOfAnEmptyCell(String table, String column) {
        changesNothingElse(
                Trials.banksWith(table),
                bank -> bank.rows(table).stream()
                        .filter(row -> !column.equals("cure_date") || row.containsKey("npe_date"))
                        .forEach(row -> row.putIfAbsent(column, tomorrow(bank).toString())));
    }

    @ParameterizedTest
    @CsvSource({
        "holdings, holding_id, trade_date",
        "instruments, instrument_id, issue_date",
        "forbearance, none, granted_date",
        "instrument_funding, funding_id, granted_date",
        "securitisation_sales, sale_id, sale_date",
        "tax_claims, claim_id, created_date",
        "redemption_limits, decision_id, decided_date"
    })
    void aCopyOfEachRowThatIsDatedTomorrow(String table, String id, String day) {
        changesNothingElse(
                Trials.banksWith(table),
                bank -> bank.rows(table).forEach(row -> {
                    Map<String, String> later = like(row, day, tomorrow(bank));
                    later.computeIfPresent(id, (column, cell) -> NEW + cell);
                    later.keySet().removeIf(column -> column.endsWith("_date") && !column.equals(day));
                    bank.add(table, later);
                }));
    }

    @Test
    void aDividendThatIsDecidedTomorrow() {
        changesNothingElse(
                Trials.banksWith("distributions"),
                bank -> bank.rows("distributions").stream()
                        .limit(1)
                        .forEach(row -> bank.add(
                                "distributions",
                                like(
                                        row,
                                        "per_instrument",
                                        77,
                                        "decided_date",
                                        tomorrow(bank),
                                        "paid_date",
                                        bank.date().plusDays(23)))));
    }

    @Test
    void aTriggerEventOfTomorrow() {
        changesNothingElse(
                Trials.banksWith("write_downs"),
                bank -> bank.rows("instruments").stream()
                        .filter(row -> row.containsKey("trigger_ratio")
                                && Bank.number(row, "amount").signum() > 0)
                        .limit(1)
                        .forEach(row -> bank.add(
                                "write_downs",
                                row(
                                        "instrument_id", row.get("instrument_id"),
                                        "trigger_date", tomorrow(bank),
                                        "principal_before", row.get("amount"),
                                        "amount", row.get("amount"),
                                        "done_date", tomorrow(bank)))));
    }
}
