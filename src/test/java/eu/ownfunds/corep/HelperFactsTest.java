package eu.ownfunds.corep;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.Assessment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A helper fact that an officer puts between two rules moves no amount to another row. */
class HelperFactsTest {
    private static final String BANK = """
            capital:
              - {item: retained_earnings, amount: 90000}
              - {item: goodwill, amount: 70}
              - {item: other_intangibles, amount: 30}
            instruments:
              - {instrument_id: ORD, tier: cet1, amount: 5000, share_premium: 800, issue_date: 2015-01-05}
              - {instrument_id: OLD, tier: at1, amount: 600, issue_date: 2008-05-01, grandfathered: yes}
            grandfathering: {applicable_percentage: 10%, at1_base: 2000}
            credit_risk: {general_adjustments: 40, standardised_risk_weighted: 50000}
            holdings:
              - {holding_id: SWAP, tier: cet1, relation: own, amount: 25, product: forward, trading_book: yes}
            exposures:
              - {exposure_id: N, origination_date: 2019-05-02, gross_amount: 1000, npe_date: 2019-06-28, specific_adjustments: 120}
            """;

    @TempDir
    Path folder;

    /** Makes a rule hand its facts to a helper, and a second rule do with them what the first did. */
    private void putHelper(String file, String consequence, String citation, String... fields) throws IOException {
        Path path = folder.resolve("rules/crr").resolve(file);
        String text = Files.readString(path);
        assertThat(text).contains(consequence);
        String type = "Between" + file.replaceAll("\\D", "") + "x" + text.length();
        StringBuilder declared = new StringBuilder();
        List<String> variables = new ArrayList<>();
        List<String> bindings = new ArrayList<>();
        for (String field : fields) {
            String name = field.substring(0, field.indexOf(' '));
            declared.append("    its").append(field).append('\n');
            variables.add("$" + name);
            bindings.add("$" + name + " : its" + name);
        }
        String handOver = "insert(new " + type + "(" + String.join(", ", variables) + "));";
        Files.writeString(
                path,
                text.replace(consequence, handOver) + "\ndeclare " + type + "\n" + declared + "end\n\nrule \"" + type
                        + "\" " + citation + " @from(\"2014-01-01\")\nwhen\n    " + type + "("
                        + String.join(", ", bindings) + ")\nthen\n    " + consequence + "\nend\n");
    }

    @Test
    void everyCellStaysWhereItWas() throws IOException {
        Fixtures.copy(Fixtures.RULES, folder.resolve("rules"));
        putHelper("art-026.drl", "insert($c.item());", "@cites(\"CRR 26(1)(a)\")", "c : Counted");
        putHelper(
                "art-036.drl",
                "insert(Deduction.of(Tier.CET1, Reason.OWN_INSTRUMENTS, $p.amount()).about($p));",
                "@cites(\"CRR 36(1)(f)\")",
                "p : Position");
        putHelper(
                "art-036.drl",
                "insert(Deduction.of(Tier.CET1, Reason.INTANGIBLES, $c.amount()).about($c));",
                "@cites(\"CRR 36(1)(b)\")",
                "c : Capital");
        putHelper(
                "art-047c.drl",
                "insert(new Balance($b.npe(), $minimum.rounded(), $available.rounded()));",
                "@cites(\"CRR 47c(1)\")",
                "b : Backstopped",
                "minimum : Money",
                "available : Money");
        putHelper(
                "art-047c.drl",
                "insert($b.fallsShortBy($b.minimum().above($b.available())));",
                "@cites(\"CRR 47c(1)\")",
                "b : Balance");
        Path caps = folder.resolve("rules/crr/art-486.drl");
        Files.writeString(
                caps, Files.readString(caps).replace("$o.counts(share)", "$o.counts($f.shares().shareOf($o))"));
        putHelper(
                "art-486.drl",
                "insert($o.counts($f.shares().shareOf($o)));",
                "@cites(\"CRR 486(1)\")",
                "o : LegacyOffer",
                "f : LegacyFill");
        Input input = Input.read(Fixtures.write(folder.resolve("bank.yaml"), BANK));
        LocalDate date = LocalDate.of(2021, 12, 31);

        Assessment edited =
                OwnFunds.builder().rules(folder.resolve("rules")).build().assess(input, date);
        Assessment shipped = Fixtures.ENGINE.assess(input, date);

        assertThat(edited.corep()).isEqualTo(shipped.corep());
        assertThat(edited.exposures().get(0).paragraphs()).containsExactly("CRR 47c(2)(a)");
        assertThat(edited.corep())
                .extracting(cell -> cell.template() + " " + cell.row() + " " + cell.value())
                .contains(
                        "C_01.00 0060 800.00", // the premium, apart from its shares
                        "C_01.00 0091 -25.00", // a synthetic holding, and not a direct one
                        "C_01.00 0300 -70.00",
                        "C_01.00 0340 -30.00",
                        "C_01.00 0660 200.00", // grandfathered, up to 10% of 2,000
                        "C_35.01 0030 350.00", // 35% of the unsecured 1,000
                        "C_35.01 0100 120.00");
    }
}
