package eu.ownfunds.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.rules.RuleInfo;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} finds the days that two wordings leave out or share, and the names that no rule gives. */
class DatesAndNamesTest {
    private static final RuleSet LAW = RuleSet.load(RuleFolder.bundled(), progress -> {});
    private static final String YEAR_THREE = "47c(2)(a): an unsecured part in year three";

    @TempDir
    Path folder;

    private RuleSet withPolicy(String rules) {
        Fixtures.write(folder.resolve("mine.drl"), rules);
        return LAW.changedTo(LAW.folder().withPolicy(folder), RuleCache.standard());
    }

    private static String rule(String from, String body) {
        return "rule \"from " + from + "\" @cites(\"Policy 1\") @from(\"" + from + "\") when " + body + " end\n";
    }

    private static RuleSet ending(RuleSet rules, String name, Optional<LocalDate> day) {
        return rules.with(rule -> {
            RuleInfo info = rule.info();
            RuleSource source = new RuleSource.Builder()
                    .from(info.source())
                    .appliesUntil(day)
                    .build();
            return source.name().equals(name)
                    ? new LoadableRule(
                            new RuleInfo(source, info.stage(), info.inBook(), info.feeder(), info.traffic()),
                            rule.wiring(),
                            rule.file())
                    : rule;
        });
    }

    private static void assertFinds(RuleSet rules, String words) {
        List<String> problems = DateChecks.problems(rules);
        assertThat(problems).hasSize(words.isEmpty() ? 0 : 1).allMatch(problem -> problem.contains(words));
    }

    @Test
    void theShippedRulesHaveNoGap() {
        assertFinds(LAW, "");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-31, ''",
        "2026-12-30, a gap on 2026-12-31",
        "2027-01-02, both apply from 2027-01-01 to 2027-01-02",
        ", both apply from 2027-01-01 on"
    })
    void aFactorAndItsSuccessor(LocalDate until, String words) {
        RuleSet rules = withPolicy(rule(
                "2027-01-01",
                "$p : Part(year > 2, year < 4, cover == Cover.UNSECURED) then insert($p.takes(Rate.of(\"40%\")));"));
        assertFinds(ending(rules, YEAR_THREE, Optional.ofNullable(until)), words);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-31, ''", "2026-06-30, a gap from 2026-07-01 to 2026-12-31", ", both apply from 2027-01-01 on"})
    void twoWordingsOfAnyRule(LocalDate until, String words) {
        String body = "Institution() then insert(Deduction.of(Tier.CET1, Reason.OTHER, Money.of(";
        RuleSet rules = withPolicy(rule("2020-01-01", body + "5)));") + rule("2027-01-01", body + "7)));"));
        assertFinds(ending(rules, "from 2020-01-01", Optional.ofNullable(until)), words);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-31, ''", "2024-12-31, a gap from 2025-01-01 to 2026-12-31", ", ''"})
    void aHouseRuleThatMovesItsLimit(LocalDate until, String words) {
        String then = ") then insert(Finding.info(\"late\"));";
        RuleSet rules = withPolicy(rule("2020-01-01", "Exposure(daysPastDue > 30" + then)
                + rule("2027-01-01", "Exposure(daysPastDue > 60" + then));
        assertFinds(ending(rules, "from 2020-01-01", Optional.ofNullable(until)), words);
    }

    @Test
    void aMisspeltTallyBesideASoundOne() {
        String body = "Exposure($x : grossAmount) then insert(new Tally(\"irb_shortfal_shares\", $x));";
        assertThatThrownBy(() -> withPolicy(rule("2020-01-01", body)))
                .hasMessageContainingAll("policy/mine.drl:1: ", "did you mean \"irb_shortfall_shares\"?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "64(a): it amortises from its nominal amount at the start of that period | 2017-06-26 | a gap from 2017-06-27 to 2019-06-26",
                "RTS 31(1): three months before the announcement | 2025-05-08 | both apply from 2023-05-09 to 2025-05-08",
                "CRD 160(4): in 2018 the rate is 1.875% | 2018-12-30 | a gap on 2018-12-31",
            })
    void aShippedRuleThatMissesASuccessorOfOtherWords(String name, LocalDate until, String words) {
        assertFinds(ending(LAW, name, Optional.of(until)), words);
    }

    @Test
    void aFactorWithNoSuccessor() {
        assertFinds(
                ending(LAW, YEAR_THREE, Optional.of(LocalDate.of(2030, 6, 30))),
                "from 2030-07-01 no rule gives a factor to the unsecured part in year 3");
    }

    @Test
    void aShippedWordingThatEndsADayEarly() {
        String name = "159: at first, all additional value adjustments stood with the provisions and discounts";
        assertFinds(ending(LAW, name, Optional.of(LocalDate.of(2024, 12, 30))), "a gap on 2024-12-31");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BookTotal(name == \"irb_shortfall_share\") | did you mean \"irb_shortfall_shares\"?",
                "BookTotal(name in (\"expected_loss_defaulted\", \"lent\")) | no rule gives a total named \"lent\"",
                "Supposed(name == \"zzz\") | no rule gives a supposition named \"zzz\"",
                "Afterwards(supposing == \"zzz\") | no rule gives a supposition named \"zzz\"",
                "Sought(name == \"zzz\") | no rule gives a search named \"zzz\"",
            })
    void aNameThatNoRuleGives(String condition, String words) {
        assertThatThrownBy(() -> withPolicy(rule("2020-01-01", condition + " then insert(Finding.info(\"x\"));")))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll("policy/mine.drl:1: ", words);
    }
}
