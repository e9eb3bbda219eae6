package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.holdings.Holding;
import eu.ownfunds.facts.holdings.Relation;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Finding;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No edit of the rules ends in a figure that cannot be, unless the bank says that it means it. */
class ImpossibleResultsTest {
    private static final String DEDUCTS = "36(1)(m): each exposure's shortfall is deducted";

    /** The loan needs 35% of 1000 and has 100, so CET1 is 5000 - 10 - 250 - 40 = 4700. */
    private static final Input INPUT = Input.of(
            Fixtures.loan("L1").specificAdjustments(Money.of(100)).build(),
            Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(5000)),
            Capital.of(CapitalItem.GOODWILL, Money.of(10)),
            Capital.of(CapitalItem.AT1_FORESEEABLE_TAX, Money.of(40)));

    @TempDir
    Path folder;

    private Assessment withPolicy(String file, String text) {
        Fixtures.write(folder.resolve(file), text);
        return OwnFunds.builder().policy(folder).build().assess(INPUT, Fixtures.DATE);
    }

    private static String rule(String body) {
        return "rule \"mine\" @cites(\"Policy 1\") @from(\"2014-01-01\") when " + body + " end";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "047c | takes(Rate.of(\"35%\")) | takes(Rate.of(\"100.01%\")) | a factor of 100.01% for L1",
                "047c | takes(Rate.of(\"35%\")) | takes(Rate.of(\"-35%\")) | not between 0% and 100%",
                "047c | specificAdjustments())); | specificAdjustments().times(2))); | counts 100.00 for L1 twice",
                "025 | $cet1.plus($at1) | $cet1.plus($cet1) | as tier1, but cet1 and at1 come to 4,700",
                "050 | $items.minus($deductions) | $items.plus($deductions) | its items less its deductions",
            })
    void anEditOfTheLaw(String article, String from, String to, String words) throws IOException {
        String file = "crr/art-" + article + ".drl";
        Fixtures.editedRules(folder, file, from, to);
        assertThatThrownBy(() -> OwnFunds.builder().rules(folder).build().assess(INPUT, Fixtures.DATE))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll(file, words, "intended.txt");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$o : Outcome() then insert(Deduction.of(Tier.CET1, Reason.OTHER, $o.shortfall()).about($o)); | twice",
                "$b : BookOutcome() then insert(Deduction.of(Tier.CET1, Reason.OTHER, $b.shortfall())); | twice",
                "$c : Capital(item == CapitalItem.GOODWILL) then insert(Deduction.of(Tier.CET1, Reason.OTHER, $c.amount())); | twice",
                "$c : Capital(item == CapitalItem.RETAINED_EARNINGS) then insert(Item.of(Tier.T2, \"again\", $c.amount())); | twice",
                "$b : Backstopped() then insert($b.coveredBy(CoverageKind.SPECIFIC_ADJUSTMENTS, Money.of(100))); | twice",
                "$b : Backstopped() then insert($b.coveredBy(CoverageKind.WRITE_OFFS, $b.exposure().specificAdjustments())); | twice",
                "$b : Balance() then insert(Deduction.of(Tier.CET1, Reason.OTHER, $b.minimum().above($b.available()))); | twice",
                "Deduction(reason == Reason.INTANGIBLES, $x : amount) then insert(Deduction.of(Tier.CET1, Reason.OTHER, $x)); | twice",
                "$o : Outcome() then insert(Deduction.of(Tier.CET1, Reason.OTHER, $o.shortfall().negated())); | deducts 0.00 in all",
                "Institution() then insert(Deduction.of(Tier.CET1, Reason.LOSS, Money.of(-1))); | cannot be negative",
                "$b : Backstopped() then insert(new Conversion($b.exposure(), Rate.of(\"120%\"))); | factor of 120%",
            })
    void aHouseRule(String body, String words) {
        assertThatThrownBy(() -> withPolicy("mine.drl", rule(body)))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll("\"mine\"", words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {DEDUCTS, "36(1)(j): what AT1 cannot absorb is deducted from CET1"})
    void aDeductionThatIsSwitchedOff(String name) {
        assertThatThrownBy(() -> withPolicy("switched-off.txt", name))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll(name, "is never deducted");
    }

    @Test
    void aHoldingThatIsDeductedAgainFromItsRow() {
        Fixtures.write(
                folder.resolve("mine.drl"),
                rule("$h : Holding() then insert(Deduction.of(Tier.CET1, Reason.OTHER, $h.amount()).about($h));"));
        Input input = Input.of(
                Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(5000)),
                Holding.builder()
                        .holdingId("H1")
                        .issuerId("US")
                        .tier(Tier.CET1)
                        .relation(Relation.OWN)
                        .amount(Money.of(70))
                        .build());
        assertThatThrownBy(() -> OwnFunds.builder().policy(folder).build().assess(input, Fixtures.DATE))
                .hasMessageContainingAll("\"mine\"", "deducts 140.00 for H1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = { // 4700 less 20% of 250, 30% of 10, and 25% of 1000, which only happens to equal the shortfall
                "$s : Outcome() | INSUFFICIENT_COVERAGE | $s.shortfall().times(Rate.of(\"20%\")) | 4650",
                "$s : Capital(item == CapitalItem.GOODWILL) | OTHER | $s.amount().times(Rate.of(\"30%\")) | 4697",
                "$s : Outcome() | OTHER | $s.value().times(Rate.of(\"25%\")) | 4450",
            })
    void aStricterBankDeductsMoreOnTop(String condition, String reason, String amount, long cet1) {
        Assessment result = withPolicy(
                "mine.drl",
                rule(condition + " then insert(Deduction.of(Tier.CET1, Reason." + reason + ", " + amount
                        + ").about($s));"));
        assertThat(result.figure("cet1").orElseThrow().amount()).isEqualTo(Money.of(cet1));
    }

    @Test
    void aBankCanSayThatItMeansIt() {
        Fixtures.write(folder.resolve("intended.txt"), DEDUCTS);
        Assessment result = withPolicy("switched-off.txt", DEDUCTS);
        assertThat(result.figure("cet1").orElseThrow().amount()).isEqualTo(Money.of(4950)); // 5000 - 10 - 40
        assertThat(result.findings()).extracting(Finding::message).anyMatch(text -> text.contains(DEDUCTS));
    }

    @Test
    void aNameThatNoRuleHasExcusesNothing() {
        assertThatThrownBy(() -> withPolicy("intended.txt", "no such rule"))
                .hasMessageContaining("policy/intended.txt:1: there is no rule");
    }

    @Test
    void aFurtherDeductionAndAnItemOfTheBookCount() {
        Assessment result = withPolicy(
                "mine.drl",
                rule(
                        "$o : Outcome() then insert(Item.of(Tier.CET1, \"fee\", Money.of(3)).about($o));"
                                + " insert(Deduction.of(Tier.CET1, Reason.OTHER, $o.shortfall().times(Rate.of(\"10%\"))).about($o));"));
        assertThat(result.figure("cet1").orElseThrow().amount()).isEqualTo(Money.of(4678)); // 4700 + 3 - 25
    }
}
