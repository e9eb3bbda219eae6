package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.ownfunds.Fixtures;
import eu.ownfunds.engine.compile.RuleCheck;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mistakes of someone who is no programmer: each is one edit of a sound file, with its line and its message. */
class MistakesTest {
    private static final String SOUND = """
            // Three rules with no mistake.
            rule "year three"
                @cites("CRR 47c(2)(a)") @from("2019-04-26")
            when
                $part : Part(cover == Cover.UNSECURED, year == 3)
            then
                insert($part.takes(Rate.of("35%")));
            end

            rule "large loans"
                @cites("CRR 47a(1)") @from("2020-06-27")
            when
                $e : Exposure(grossAmount > Money.of("1000"), defaulted == true,
                              originationDate >= Dates.of("2019-04-30"), daysPastDue > 90)
            then
                Money net = $e.grossAmount().minus($e.specificAdjustments());
                insert(Figure.of("net_amount", net).about($e));
            end

            rule "the limit"
                @cites("RTS 7a(1)") @from("2014-01-01") @stage("items")
            when
                Figure(name == "net_amount", $limit : amount)
                accumulate(Deduction($each : amount); $sum : total($each))
                eval($sum > $limit)
            then
                insert(Finding.warning("Deductions come to " + $sum));
            end
            """;

    @TempDir
    Path folder;

    private RuleSet load(String text) {
        Fixtures.write(folder.resolve("rules/mine.drl"), text);
        return RuleCheck.load(RuleFolder.at(folder.resolve("rules")), progress -> {});
    }

    private List<String> problems(String text) {
        RulesException failure = catchThrowableOfType(RulesException.class, () -> load(text));
        assertThat(failure).as("the refusal").isNotNull();
        return failure.problems();
    }

    private RuleSet loadHouseRule(String citation, String condition) {
        Fixtures.write(folder.resolve("rules/law.drl"), "// No law.\n");
        Fixtures.write(
                folder.resolve("policy/ours.drl"),
                "rule \"ours\" @cites(\"" + citation + "\") @from(\"2020-01-01\")\nwhen " + condition
                        + "\nthen insert(Finding.info(\"seen\")); end");
        return RuleCheck.load(
                RuleFolder.at(folder.resolve("rules")).withPolicy(folder.resolve("policy")), progress -> {});
    }

    @Test
    void theSoundFilePasses() {
        assertThat(load(SOUND).rules()).hasSize(3);
    }

    @ParameterizedTest(name = "{0} -> {1}")
    @CsvFileSource(resources = "mistakes.txt", delimiterString = " ~ ", quoteCharacter = '^')
    void oneMistakeGivesOneMessage(String sound, String mistaken, int line, String message) {
        String from = sound.replace("\\n", "\n");
        int at = SOUND.indexOf(from);
        String text = SOUND.substring(0, at) + mistaken.replace("\\n", "\n") + SOUND.substring(at + from.length());
        assertThat(problems(text))
                .singleElement()
                .asString()
                .startsWith("mine.drl:" + line + ": ")
                .contains(message)
                .doesNotContain("java", "Exception", "ownfunds", "drools", "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Exposure(daysPastDue > 30 && < 90)",
                "Exposure(exposureId.startsWith(\"L\"), !defaulted)",
                "Exposure(kind not in (ExposureKind.LOAN_COMMITMENT), extra.text(\"branch\") == \"it's 5% in (a) \u201Cb\u201D\")",
                "Exposure(npeDate == null || npeDate < Dates.of(\"2020-02-29\")) // 0.35 * the bank's",
                "$e : Exposure() not Protection(exposureId == $e.exposureId)",
                "Exposure($days : daysPastDue > 90) /* a note */ eval($days + 1 > 100)"
            })
    void whatIsSoundIsLeftAlone(String condition) {
        assertThat(loadHouseRule("Handbook", condition).rules()).hasSize(1);
    }

    @Test
    void aRuleCanBeSetAsideInAComment() {
        String text =
                SOUND.replace("rule \"year three\"", "/* rule \"year three\"").replaceFirst("\nend", "\nend */");
        assertThat(load(text).rules()).hasSize(2);
    }

    @Test
    void aHouseRuleThatCitesTheLawCitesItProperly() {
        assertThat(catchThrowableOfType(RulesException.class, () -> loadHouseRule("CRR art. 47c", "Exposure()")))
                .hasMessageContainingAll("policy/ours.drl:1: ", "is not in the form of");
    }

    @Test
    void aHouseRuleProvidesForAnEmptyDate() {
        String condition = "Exposure(npeDate > Dates.of(\"2020-01-01\"))";
        assertThat(catchThrowableOfType(RulesException.class, () -> loadHouseRule("Handbook", condition)))
                .hasMessageContainingAll("policy/ours.drl:2: `npeDate` may be empty", "`npeDate != null`");
    }

    @Test
    void theMistakesOfAllFilesComeInOneGo() {
        String head = "rule \"%s\" @cites(\"CRR 26\") @from(\"2014-01-01\") when Institution() then\n";
        Fixtures.write(folder.resolve("rules/clock.drl"), head.replace("%s", "clock") + "LocalDate.now();\nend");
        Fixtures.write(folder.resolve("rules/twin.drl"), head.replace("%s", "the limit") + "end");
        List<String> problems = problems(SOUND.replace("year == 3", "year = 3")
                .replace("grossAmount >", "grosAmount >")
                .replace("net).about", "nett).about"));
        assertThat(problems)
                .map(problem -> problem.substring(0, problem.indexOf(": ")))
                .containsExactly("clock.drl:2", "mine.drl:5", "mine.drl:13", "mine.drl:17", "twin.drl:1");
    }
}
