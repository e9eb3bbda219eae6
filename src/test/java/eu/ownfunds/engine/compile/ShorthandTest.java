package eu.ownfunds.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Templates, the institution's figures and legal conditions, in a bank with reserves of 2000 and three shares of 100. */
class ShorthandTest {
    private static final String RULES = """
            rule "messages" @cites("Policy 1") @from("2014-01-01")
            when
                InstitutionFigure("cet1", $cet1 : amount)
                $c : Capital()
            then
                int one = 1;
                Money gap = $cet1.minus($c.amount());
                insert(Finding.info("Ours: {$cet1} less {$c.amount} "
                    "leaves {gap}."));
                insert(Finding.info("Sum: " + $cet1 + " less " + $c.amount() + " leaves " + gap + "."));
                insert(Figure.of("joined", "{one}{one}"));
                insert(Figure.of("length", "{one} and".length()));
                insert(Figure.of("braces", "{annex} {3} {}"));
                insert(Figure.of("replaced", "{cet1}".replace("{cet1}", "by hand")));
                insert(Figure.of("named_{$c.item}", gap));
            end
            rule "a name with a value" @cites("Policy 1") @from("2014-01-01")
            when Capital($item : item) InstitutionFigure("named_{$item}", $gap : amount)
            then insert(Figure.of("found", $gap)); end
            rule "a share's own figure" @cites("Policy 1") @from("2014-01-01")
            when $i : Instrument() then insert(Figure.of("cet1", Money.ZERO).about($i)); end
            rule "votes" @cites("Policy 1") @from("2014-01-01")
            when $t : Tested() then insert($t.requires("voting", "has no vote")); end
            rule "no cap" @cites("Policy 2") @from("2014-01-01")
            when $t : Tested(instrumentId == "C", $i : instrument)
            then insert($t.forbids($i, "voting of {$i.instrumentId}", "has a vote")); end
            """;

    @TempDir
    static Path folder;

    private static Assessment result;

    private static Instrument share(String id, Answer voting) {
        return Instrument.builder()
                .instrumentId(id)
                .tier(Tier.CET1)
                .amount(Money.of(100))
                .voting(voting)
                .build();
    }

    @BeforeAll
    static void assess() {
        Fixtures.write(folder.resolve("sound/ours.drl"), RULES);
        Input bank = Input.of(
                Capital.builder()
                        .item(CapitalItem.RETAINED_EARNINGS)
                        .amount(Money.of(2000))
                        .build(),
                share("A", Answer.YES),
                share("B", Answer.NO),
                share("C", Answer.UNANSWERED));
        result = OwnFunds.builder().policy(folder.resolve("sound")).build().assess(bank, Fixtures.DATE);
    }

    private static Figure figure(String name) {
        return result.figure(name).orElseThrow();
    }

    private static List<String> messages() {
        return result.findings().stream().map(Finding::message).toList();
    }

    @Test
    void aTemplateGivesWhatASumGives() {
        String text = Money.of(2200) + " less " + Money.of(2000) + " leaves " + Money.of(200) + "."; // B is out
        assertThat(messages()).containsOnlyOnce("Ours: " + text, "Sum: " + text);
        assertThat(figure("joined").value()).isEqualTo("11");
        assertThat(figure("length").value()).isEqualTo(5L);
        assertThat(figure("found").amount()).isEqualTo(Money.of(200));
    }

    @Test
    void bracesThatMeanNoValueStayText() {
        assertThat(figure("braces").value()).isEqualTo("{annex} {3} {}");
        assertThat(figure("replaced").value()).isEqualTo("by hand");
    }

    @Test
    void theInstitutionsFigureIsNoStepOfItsOwn() {
        assertThat(figure("joined").trace().because().get(0).fact())
                .isInstanceOfSatisfying(
                        Figure.class, cause -> assertThat(cause.name()).isEqualTo("cet1"));
    }

    @Test
    void aConditionReadsItsColumn() {
        assertThat(messages())
                .anyMatch(message -> message.contains("B has no vote"))
                .anyMatch(message -> message.contains("voting of C"))
                .noneMatch(message -> message.contains("A has no vote") || message.contains("C has no vote"));
    }

    @Test
    void aConditionIsWiredAsItsFact() {
        assertThat(RuleSet.load(RuleFolder.bundled().withPolicy(folder.resolve("sound")), progress -> {})
                        .loadable())
                .filteredOn(rule -> rule.source().name().equals("votes"))
                .singleElement()
                .satisfies(rule -> assertThat(rule.wiring().produces())
                        .contains("Condition")
                        .doesNotContain(Wiring.ANYTHING));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            {$cet1} less ~ {$cet} less ~ 8 ~ no condition before this names `$cet`
            {$c.amount} ~ {$c.amont} ~ 8 ~ did you mean `amount`
            {$c.amount} ~ {$c.amount()} ~ 8 ~ a name and its fields
            leaves {gap} ~ leaves {gaps} ~ 9 ~ nothing in this rule is named `gaps`
            {$c.amount} " ~ {$c.amount}" ~ 8 ~ no space between
            Figure("cet1", ~ Figure("cet_1", ~ 3 ~ no rule gives a figure named "cet_1"
            Figure("cet1", ~ Figure( ~ 3 ~ the figure's name comes first
            ("voting", ~ ("votin", ~ 23 ~ instruments has no column `votin`; did you mean `voting`
            ("voting", ~ ("amount", ~ 23 ~ is an amount, not an answer
            "voting of ~ "holdings.voting of ~ 26 ~ has no column `holdings.voting`
            insert($t.requires("voting", "has no vote")); ~ $t.requires("voting", ""); ~ 23 ~ never inserts it
            """)
    void aMistakeIsNamedAtItsLine(String sound, String mistaken, int line, String message) {
        Fixtures.write(folder.resolve("mistaken/ours.drl"), RULES.replace(sound, mistaken));
        RuleFolder rules = RuleFolder.bundled().withPolicy(folder.resolve("mistaken"));
        assertThat(catchThrowableOfType(RulesException.class, () -> RuleCheck.load(rules, progress -> {}))
                        .problems())
                .anyMatch(problem -> problem.startsWith("policy/ours.drl:" + line + ": ") && problem.contains(message));
    }
}
