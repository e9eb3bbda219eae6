package eu.ownfunds.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.cases.Mutated;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file's own facts, in a book of 3000 loans of 1000, which is many sessions. */
class DeclaredFactsTest {
    private static final String HEAD = "@cites(\"Policy 1\") @from(\"2014-01-01\")";
    private static final String RULES = """
            declare Watched // a loan on the watch list
                exposureId : Text
                amount : Money
                share : Rate
                since : Date or empty
            end
            declare Reserve  loan : Watched  amount : Money  end
            declare Limit  amount : Money  tier : Tier  hard : boolean  loans : long  end
            rule "watch" HEAD when $e : Exposure()
            then insert(new Watched($e.exposureId(), $e.grossAmount(), Rate.of("10%"), $e.npeDate())); end
            rule "reserve" HEAD when $w : Watched(since != null, since < Dates.of("2024-01-01"), $id : exposureId)
                Exposure(exposureId == $id)
            then insert(new Reserve($w, $w.amount().times($w.share()))); end
            rule "show" HEAD when $r : Reserve(loan.exposureId == "L7", amount > Money.ZERO)
            then insert(Finding.info("{$r.loan.exposureId} reserves {$r.amount}").about($r)); end
            rule "add up" HEAD @stage("conclusions")
            when accumulate(Reserve($each : amount); $sum : total($each), $loans : count())
            then insert(new Limit($sum, Tier.CET1, true, $loans)); end
            rule "limit" HEAD when $l : Limit(hard == true, tier == Tier.CET1, loans > 1)
            then insert(Figure.of("reserved", $l.amount())); end
            """.replace("HEAD", HEAD);
    private static final String OTHER = """
            declare Limit  amount : Money  end
            rule "our limit" HEAD when Institution() then insert(new Limit(Money.of(5))); end
            rule "seen" HEAD when Limit($a : amount) then insert(Figure.of("other_limit", $a)); end
            """.replace("HEAD", HEAD);

    @TempDir
    static Path folder;

    private static Assessment result;

    @BeforeAll
    static void assess() {
        Fixtures.write(folder.resolve("sound/ours.drl"), RULES);
        Fixtures.write(folder.resolve("sound/other.drl"), OTHER);
        Row[] loans = IntStream.range(0, 3000)
                .mapToObj(number -> Fixtures.loan("L" + number).build())
                .toArray(Row[]::new);
        result = OwnFunds.builder().policy(folder.resolve("sound")).build().assess(Input.of(loans), Fixtures.DATE);
    }

    private static RuleFolder withPolicy(String name) {
        return RuleFolder.bundled().withPolicy(folder.resolve(name));
    }

    @Test
    void theFactsOfAllSessionsAddUp() {
        assertThat(result.figure("reserved").orElseThrow().amount()).isEqualTo(Money.of(300_000)); // 3000 x 1000 x 10%
    }

    @Test
    void twoFilesMayUseOneName() {
        assertThat(result.figure("other_limit").orElseThrow().amount()).isEqualTo(Money.of(5));
    }

    @Test
    void aDeclaredFactIsAStepOfTheTrace() {
        Finding shown = result.findings().stream()
                .filter(finding -> finding.message().equals("L7 reserves " + Money.of(100)))
                .findFirst()
                .orElseThrow();
        assertThat(shown.subject()).isEqualTo("L7");
        Trace reserve = shown.trace().because().get(0);
        assertThat(reserve.rule().orElseThrow().name()).isEqualTo("reserve");
        assertThat(reserve.fact()).isInstanceOf(InBook.class).isInstanceOf(Subject.class);
        assertThat(reserve.fact().toString()).startsWith("Reserve[loan=Watched[exposureId=L7");
    }

    @Test
    void aMutantMeetsTheFactsOfItsFile() {
        RuleSet rules = RuleSet.load(withPolicy("sound"), progress -> {});
        RuleSet mutated = Mutated.policy(rules, "10% to 11%");
        assertThat(mutated.loadable().stream().map(rule -> rule.wiring().produces()))
                .containsExactlyElementsOf(rules.loadable().stream()
                        .map(rule -> rule.wiring().produces())
                        .toList());
    }

    @Test
    void aDeclarationOfTheLawThatIsARecordIsThatRecord() {
        Fixtures.write(folder.resolve("law/law.drl"), """
                declare ClaimedForm  form : LegalForm  tested : boolean  end
                rule "law" @cites("CRR 27") @from("2014-01-01") when ClaimedForm($t : tested)
                then insert(Figure.of("tested", "{$t}")); end
                """);
        Fixtures.write(
                folder.resolve("house/house.drl"),
                "rule \"house\" " + HEAD
                        + " when Institution() then insert(new ClaimedForm(LegalForm.MUTUAL, true)); end");
        Assessment fed = OwnFunds.builder()
                .rules(folder.resolve("law"))
                .policy(folder.resolve("house"))
                .build()
                .assess(Input.of(Institution.builder().build()), Fixtures.DATE);
        assertThat(fed.figure("tested").orElseThrow().value()).isEqualTo("true");
    }

    @Test
    void aFieldThatMayNotBeEmptyStopsTheRun() {
        Fixtures.write(
                folder.resolve("empty/ours.drl"),
                "declare Due day : Date end\nrule \"due\" " + HEAD
                        + " when $e : Exposure() then insert(new Due($e.npeDate())); end");
        OwnFunds engine = OwnFunds.builder().policy(folder.resolve("empty")).build();
        Input performing = Input.of(Fixtures.loan("L").npeDate(null).build());
        assertThatThrownBy(() -> engine.assess(performing, Fixtures.DATE)).hasMessageContainingAll("due", "empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            share : Rate ~ share : Rat ~ 4 ~ did you mean `Rate`
            share : Rate ~ share : double ~ 4 ~ a field cannot be a `double`
            share : Rate ~ share Rate ~ 4 ~ write each field like
            share : Rate ~ amount : Rate ~ 4 ~ the field `amount` twice
            share : Rate ~ class : Rate ~ 4 ~ a meaning of its own
            declare Limit ~ declare Exposure ~ 8 ~ every file knows `Exposure`
            declare Limit ~ declare ClaimedForm form : LegalForm tested : boolean end declare Limit ~ 8 ~ every file knows
            new Limit( ~ new Limits( ~ 8 ~ no rule of this file makes a `Limit`
            $l : Limit( ~ $l : Limitt( ~ 19 ~ did you mean `Limit`
            hard == true ~ hart == true ~ 19 ~ `Limit` has no `hart`
            true, $loans ~ $loans ~ 18 ~ `new Limit` takes
            since != null, ~ ^^ ~ 11 ~ `since` may be empty
            Watched($e.exposureId() ~ Watched($e.extra().text("parent") ~ 10 ~ keeps obligors apart
            Exposure(exposureId == $id) ~ Watched(amount == $w.amount) ~ 12 ~ the facts of other obligors
            Exposure(exposureId == $id) ~ Limit() ~ 12 ~ never sees a Limit
            Figure.of("reserved", $l.amount()) ~ new Watched("L", Money.ZERO, Rate.ZERO, null) ~ 20 ~ never see its Watched
            """)
    void aMistakeIsNamedAtItsLine(String sound, String mistaken, int line, String message) {
        Fixtures.write(folder.resolve("mistaken/ours.drl"), RULES.replace(sound, mistaken));
        assertThat(problems("mistaken"))
                .anyMatch(problem -> problem.startsWith("policy/ours.drl:" + line + ": ") && problem.contains(message));
    }

    @Test
    void equalFactsOfTwoObligorsAreNoTie() {
        Fixtures.write(folder.resolve("equal/ours.drl"), """
                declare Band  top : Money  end
                rule "band" HEAD when Exposure($a : grossAmount) then insert(new Band($a)); end
                rule "twins" HEAD when $b : Band() Band(this == $b) then insert(Finding.info("twins")); end
                """.replace("HEAD", HEAD));
        assertThat(problems("equal")).singleElement().asString().contains("the facts of other obligors");
    }

    @Test
    void anotherFileCannotUseIt() {
        Fixtures.write(folder.resolve("apart/other.drl"), OTHER);
        Fixtures.write(
                folder.resolve("apart/ours.drl"),
                "rule \"ours\" " + HEAD + " when Limit() then insert(Finding.info(\"seen\")); end");
        assertThat(problems("apart")).singleElement().asString().contains("ours.drl:1: there is no fact");
    }

    private static List<String> problems(String policy) {
        return catchThrowableOfType(RulesException.class, () -> RuleCheck.load(withPolicy(policy), progress -> {}))
                .problems();
    }
}
