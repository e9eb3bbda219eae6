package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --policy}: a bank's own rules on top of the law. */
class PolicyTest {
    private static final Path POLICY = Path.of("testdata", "example-policy");

    @TempDir
    Path folder;

    @Test
    void resultsShowWhatIsTheBanksAndWhatIsSwitchedOff() {
        Call call = Call.of("run", Fixtures.EXAMPLE_BANK, "--policy", POLICY, "--out", folder);
        assertThat(call.out()).contains("With the bank's own rules: 4", "Switched off: 178(1)");
        // L-008 is in year seven: all of 6,500,000, less provisions of 2,000,000.
        assertThat(folder.resolve("deductions.csv"))
                .content()
                .contains("cet1,Credit policy 4.3,L-008,4500000.00,house rule: Older loans");
        assertThat(folder.resolve("findings.csv"))
                .content()
                .doesNotContain("CRR 178(1)")
                .contains("The input has no column board_exemption");
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"house_rules\"", "\"switched_off\": [ \"178(1)");
    }

    @Test
    void anEditOfTheLawIsDisclosedInEveryOutput() throws IOException {
        String name = "47c(2)(a): an unsecured part in year three";
        Path rules = Fixtures.editedRules(folder.resolve("rules"), "crr/art-047c.drl", "\"35%\"", "\"36%\"");
        Path out = folder.resolve("out");
        String line = "The shipped law is edited in 1 rule: \"" + name + "\".";
        assertThat(Call.of("run", Fixtures.EXAMPLE_BANK, "--rules", rules, "--out", out)
                        .out())
                .contains(line);
        assertThat(out.resolve("summary.json")).content().contains("\"edited_rules\": [ \"" + name + "\" ]");
        assertThat(out.resolve("report.html")).content().contains("The shipped law is edited", "<li>" + name);
        assertThat(out.resolve("corep/README.txt")).content().contains(line);

        assertThat(Call.of("run", Fixtures.EXAMPLE_BANK, "--out", out).out()).doesNotContain("edited");
        assertThat(out.resolve("summary.json")).content().doesNotContain("edited_rules");
    }

    @Test
    void aNameThatNoRuleHasCannotBeSwitchedOff() {
        Fixtures.write(folder.resolve("switched-off.txt"), "# ours\n25: Tier 1 is CET1 plus AT\n");
        Call.of("run", Fixtures.EXAMPLE_BANK, "--policy", folder)
                .assertRefused(
                        "policy/switched-off.txt:2: there is no rule", "did you mean 25: Tier 1 is CET1 plus AT1?");
    }

    @Test
    void aFormerNameSwitchesOffTheRulesThatTookOver() throws IOException {
        Path rules = Fixtures.copy(Fixtures.RULES, folder.resolve("rules"));
        Fixtures.write(
                rules.resolve("former-names.txt"),
                "ratios => 92(2)(a): the CET1 ratio\nratios => 92(2)(b): the Tier 1 ratio\nretired =>\n");
        Path policy = folder.resolve("policy");
        Fixtures.write(policy.resolve("switched-off.txt"), "ratios\nretired\n");
        assertThat(Call.of("run", Fixtures.EXAMPLE_BANK, "--rules", rules, "--policy", policy)
                        .out())
                .contains("Switched off: 92(2)(a)", "Switched off: 92(2)(b)")
                .doesNotContain("Switched off: 92(2)(c)", "retired");
    }

    @Test
    void switchingOffAFactorLeavesALoudGap() {
        Fixtures.write(folder.resolve("switched-off.txt"), "47c(2)(a): an unsecured part in year three\n");
        Call.of("run", Fixtures.EXAMPLE_BANK, "--policy", folder)
                .assertRefused("the unsecured part of L-002 in year 3");
    }

    @Test
    void aCellOfTheWrongTypeStopsTheRun() {
        Path input = Fixtures.write(
                folder.resolve("a.csv"),
                "exposure_id,origination_date,gross_amount,npe_date,Board Exemption\nZ,2018-01-01,5,2020-01-01,no\nA,2018-01-01,5,2020-01-01,perhaps\n");
        Call.of("run", input, "--date", Fixtures.DATE, "--policy", POLICY)
                .assertRefused(
                        "a.csv, row 3, column board_exemption: found \"perhaps\"; expected yes or no",
                        "policy/older-loans.drl:");
    }

    @Test
    void soDoesOneThatOnlyAConsequenceReads() {
        Path input = Fixtures.write(
                folder.resolve("in/a.csv"),
                "exposure_id,origination_date,gross_amount,fee\nA,2020-01-01,5,1\nB,2020-01-01,5,waived\n");
        Fixtures.write(folder.resolve("ours/fees.drl"), """
                rule "The fee is reported"
                    @cites("Policy 2") @from("2021-01-01")
                when
                    $e : Exposure()
                then
                    insert(Finding.info("The fee is " + $e.extra().amount("fee") + ".").about($e));
                end
                """);
        Call.of("run", input, "--date", Fixtures.DATE, "--policy", folder.resolve("ours"))
                .assertRefused("a.csv, row 3, column fee: found \"waived\"; expected an amount", "fees.drl:1");
    }

    @Test
    void anEmptyPolicyIsAFault() {
        Call.of("run", Fixtures.EXAMPLE_BANK, "--policy", folder)
                .assertRefused("neither a .drl file nor switched-off.txt");
    }

    @Test
    void namedCasesRunWithThePolicy() {
        assertThat(Call.of("test", POLICY.resolve("older-loans.yaml"), "--policy", POLICY)
                        .status())
                .isZero();
        assertThat(Call.of("test", Fixtures.EXAMPLE_BANK, "--policy", POLICY).out())
                .contains("Credit policy 4.3", "1 failed");
    }
}
