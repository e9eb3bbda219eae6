package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.rules.Vocabulary;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A mistake in a rule stops the run and names its place; it never gives a figure. */
class GuardsTest {
    private static final String ARTICLE = "crr/art-047c.drl";
    private static final String HEAD = "\n\nrule \"mine\" @cites(\"CRR 3\") @from(\"2014-01-01\")";
    private static final Input INPUT = Input.of(
            Fixtures.loan("L1").build(),
            Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(5000)),
            Capital.of(CapitalItem.GOODWILL, Money.of(10)));

    @TempDir
    Path folder;

    private Assessment assess() {
        return OwnFunds.builder().rules(folder).build().assess(INPUT, Fixtures.DATE);
    }

    private void addRule(String text) throws IOException {
        Fixtures.write(Fixtures.copy(Fixtures.RULES, folder).resolve("mine.drl"), text);
    }

    private void assertStops(String... words) {
        assertThatThrownBy(this::assess).isInstanceOf(RulesException.class).hasMessageContainingAll(words);
    }

    @Test
    void aPartWithNoFactor() throws IOException {
        Fixtures.editedRules(
                folder,
                ARTICLE,
                "Part(cover == Cover.UNSECURED, year == 3)",
                "Part(cover == Cover.UNSECURED, year == 33)");
        assertStops("the unsecured part of L1 in year 3", "Factor", ARTICLE);
    }

    @Test
    void aPartWithTwoFactors() throws IOException {
        Fixtures.editedRules(
                folder,
                ARTICLE,
                "Part(cover == Cover.UNSECURED, year >= 4)",
                "Part(cover == Cover.UNSECURED, year >= 3)");
        assertStops("two rules settle the factor of the unsecured part of L1", "47c(2)(a)", "47c(2)(b)");
    }

    @Test
    void aRowThatNoRuleTakesUp() throws IOException {
        Fixtures.editedRules(folder, "crr/art-036.drl", "CapitalItem.GOODWILL, ", "");
        assertStops("no rule of this date takes up goodwill (capital, row 2)");
    }

    @Test
    void aMissingArticle() throws IOException {
        Files.delete(Fixtures.copy(Fixtures.RULES, folder).resolve(ARTICLE));
        assertStops("no rule gives a figure named \"secured_part\"");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        HEAD
                                + " when Figure(name == \"cet1\") then insert(Deduction.of(Tier.CET1, Reason.OTHER, Money.of(1))); end",
                        "fired too early"),
                Arguments.of(
                        HEAD
                                + " @stage(\"scope\") when Exposure($id : exposureId) not Outcome(exposureId == $id) then insert(Finding.info(\"x\")); end",
                        "mine.drl:3: the rule \"mine\" fired too early"),
                Arguments.of(
                        HEAD + " when $e : Exposure() then delete($e); end",
                        "mine.drl:3: a rule may only insert facts"),
                Arguments.of(
                        HEAD + " when Finding() or Institution() then insert(Finding.info(\"x\")); end",
                        "mine.drl:3: the rule \"mine\" "),
                Arguments.of(
                        HEAD + " when Institution() then insert(Figure.of(\"x\", Money.of(1).over(Money.ZERO))); end",
                        "mine.drl:3: the rule \"mine\" failed: a division by zero"),
                Arguments.of(
                        HEAD + " when Institution(lei.length() > 1) then insert(Finding.info(\"x\")); end",
                        "mine.drl:3: the rule \"mine\" failed: `lei` is empty"),
                Arguments.of(
                        HEAD
                                + " @stage(\"conclusions\") when Institution() then insert(Figure.of(\"total\", Money.ZERO)); end",
                        "two rules settle the figure total"),
                Arguments.of(
                        HEAD + " when Exposure() Capital() then end",
                        "mine.drl:3: the rule \"mine\" is about exposures, and so never sees a Capital"),
                Arguments.of(HEAD + " @stage(\"later\") when Institution() then end", "names the stage \"later\""),
                Arguments.of(HEAD + " salience 5 when Institution() then end", "sets salience"),
                Arguments.of(HEAD + " @untill(\"2020-01-01\") when Institution() then end", "has @untill"),
                Arguments.of(HEAD + " @until(\"2020-02-30\") when Institution() then end", "which is no day"),
                Arguments.of(HEAD + " @until(\"2013-02-03\") when Institution() then end", "never applies"),
                Arguments.of(
                        "rule \"mine\" @from(\"2014-01-01\") when Institution() then end",
                        "mine.drl:1: the rule \"mine\" needs a citation"),
                Arguments.of(
                        "rule \"mine\" @cites(\"CRR 3\") when Institution() then end",
                        "needs the day from which it applies"),
                Arguments.of(HEAD + "\nwhen\n Institution(\nthen end", "mine.drl:"),
                Arguments.of(HEAD + "\nwhen\n Exposure(grosAmount > Money.ZERO)\nthen end", "mine.drl:5: "),
                Arguments.of(
                        HEAD + "\nwhen\n $e : Exposure()\nthen\n insert(Finding.warnig(\"x\"));\nend", "mine.drl:7: "));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeInANewRule(String rule, String message) throws IOException {
        addRule(rule);
        assertStops(message);
    }

    @Test
    void aNewRuleNeedsOnlyACitationAndADate() throws IOException {
        addRule(
                HEAD
                        + " when $e : Exposure() then insert(Deduction.of(Tier.CET1, Reason.OTHER, Money.of(7)).about($e)); end");
        Assessment result = assess();
        assertThat(result.deductions()).extracting(Deduction::article).contains("CRR 3");
        assertThat(result.figure("cet1").orElseThrow().amount()).isEqualTo(Money.of(4633)); // 5000 - 10 - 350 - 7
    }

    @Test
    void rulesCanReadEveryColumnByItsName() {
        for (TableSchema table : Tables.all()) {
            Class<?> type = Vocabulary.type(table.factName()).orElseThrow();
            assertThat(type.getMethods())
                    .filteredOn(method -> method.isAnnotationPresent(Column.class))
                    .allSatisfy(column -> assertThat(org.drools.util.ClassUtils.getAccessor(type, column.getName()))
                            .as("%s.%s", table.factName(), column.getName())
                            .isNotNull());
        }
    }
}
