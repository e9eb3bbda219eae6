package eu.ownfunds.properties;

import static eu.ownfunds.properties.Bank.scaled;

import eu.ownfunds.results.Assessment;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** How a bank cuts its rows, orders them and names them changes no total. */
class SplittingTest {
    private static final String ID = ".*_id|taxable_entity|tax_group|held_by|upgrade_of|renews|tranche";

    /** Each row is rounded to the cent, and a bank here has at most thirty. */
    private static List<String> beyondRounding(Assessment before, Assessment after) {
        return Trials.moved(Trials.totals(before), Trials.totals(after), "0.15");
    }

    /** Leaves 40% in a row, and returns a new row with the rest. */
    private static Map<String, String> split(Bank bank, String table, Map<String, String> row, String id) {
        Map<String, String> rest = scaled(table, row, "0.6");
        rest.computeIfPresent(id, (column, cell) -> cell + "/b");
        row.putAll(scaled(table, row, "0.4"));
        bank.add(table, rest);
        return rest;
    }

    @Test
    void aHoldingInTwoLots() {
        Trials.judge(
                Trials.banksWith("holdings"),
                bank -> bank.rows("holdings").forEach(row -> split(bank, "holdings", row, "holding_id")),
                SplittingTest::beyondRounding);
    }

    @Test
    void theFundingOfAnIntermediateInTwoRows() {
        Trials.judge(
                Trials.banksWith("funding"),
                bank -> bank.rows("funding").forEach(row -> {
                    String whole = row.get("tranche_total");
                    split(bank, "funding", row, "funding_id").put("tranche_total", whole);
                    row.put("tranche_total", whole);
                }),
                SplittingTest::beyondRounding);
    }

    @Test
    void aProtectionInTwoRows() {
        Trials.judge(
                Trials.banksWith("protection"),
                bank -> bank.rows("protection").forEach(row -> split(bank, "protection", row, "")),
                SplittingTest::beyondRounding);
    }

    @Test
    void anExposureInTwoTranches() {
        Trials.judge(
                Trials.banksWith("exposures"),
                bank -> {
                    bank.rows("exposures")
                            .forEach(row -> row.putIfAbsent("obligor_id", "of " + row.get("exposure_id")));
                    for (String table : List.of("exposures", "protection", "forbearance")) {
                        bank.rows(table).forEach(row -> split(bank, table, row, "exposure_id"));
                    }
                },
                SplittingTest::beyondRounding);
    }

    @Test
    void rowsInTheOppositeOrderAndWithIdsInTheOppositeOrder() {
        Trials.judge(Trials.banksWith(), SplittingTest::reverse, (before, after) -> {
            List<String> faults = beyondRounding(before, after);
            return faults.isEmpty()
                            && !before.summary()
                                    .findings()
                                    .equals(after.summary().findings())
                    ? List.of(before.findings() + " became " + after.findings())
                    : faults;
        });
    }

    private static void reverse(Bank bank) {
        List<Map<String, String>> rows =
                bank.tables().values().stream().flatMap(List::stream).toList();
        Set<String> ids = new TreeSet<>(Collections.reverseOrder());
        rows.forEach(row ->
                row.keySet().stream().filter(column -> column.matches(ID)).forEach(column -> ids.add(row.get(column))));
        List<String> inOrder = List.copyOf(ids);
        rows.forEach(row ->
                row.replaceAll((column, cell) -> column.matches(ID) ? "R" + (1000 + inOrder.indexOf(cell)) : cell));
        bank.tables().values().forEach(Collections::reverse);
    }
}
