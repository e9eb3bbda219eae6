package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.capital.DeferredTax;
import eu.ownfunds.results.Assessment;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bank with reserves of 2000 and temporary differences of 300, so that 100 is deducted and CET1 is 1900. */
class SuppositionsTest {
    private static final Input BANK = Input.of(
            Capital.builder()
                    .item(CapitalItem.RETAINED_EARNINGS)
                    .amount(Money.of(2000))
                    .build(),
            DeferredTax.builder().taxableEntity("T").temporary(Money.of(300)).build());

    private static final String RULES = """
            rule "ask" @cites("Policy 1") @from("2014-01-01") when Figure(name == "cet1", subject == "") then
                insert(new Suppose("gift", Money.of(-500)));
                insert(new Seek("gift", Money.of(5000), "cet1", Money.of(2450)));
            end
            rule "a gift is an item" @cites("Policy 1") @from("2014-01-01")
            when Supposed(name == "gift", $amount : amount) then
                insert(Item.of(Tier.CET1, "gift", $amount));
                insert(Finding.info("Only supposed."));
            end
            rule "afterwards" @cites("Policy 1") @from("2014-01-01")
            when Afterwards(supposing == "gift", figure == "cet1", $left : amount) then
                insert(Figure.of("left", $left));
            end
            rule "sought" @cites("Policy 1") @from("2014-01-01") when $s : Sought(name == "gift") then
                insert(Figure.of("least", $s.amount()));
                insert(Figure.of("reached", String.valueOf($s.reached())));
            end
            """;

    @TempDir
    static Path folder;

    private static Assessment result;

    @BeforeAll
    static void assess() {
        result = assess(RULES);
    }

    private static Assessment assess(String rules) {
        Fixtures.write(folder.resolve("ask.drl"), rules);
        return OwnFunds.builder().policy(folder).build().assess(BANK, Fixtures.DATE);
    }

    private static Money amount(Assessment of, String figure) {
        return of.figure(figure).orElseThrow().amount();
    }

    @Test
    void theThresholdsFollowASupposedAction() {
        assertThat(amount(result, "left")).isEqualTo(Money.of(1350)); // 1500 - (300 - 150)
    }

    @Test
    void nothingSupposedReachesTheResults() {
        assertThat(amount(result, "cet1")).isEqualTo(Money.of(1900));
        assertThat(result.figure("gift")).isEmpty();
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void aSearchFindsTheLeastCentBeforeABend() {
        assertThat(amount(result, "least")).isEqualTo(Money.of(500)); // 2500 - (300 - 250)
        assertThat(result.figure("reached").orElseThrow().value()).isEqualTo("true");
    }

    @Test
    void aSearchRoundsUp() {
        Assessment odd = assess(RULES.replace("2450", "1901"));
        assertThat(amount(odd, "least")).isEqualTo(Money.of("0.91")); // 1 / 1.1 = 0.909
    }

    @Test
    void aTargetOutOfReachGivesTheMost() {
        Assessment far = assess(RULES.replace("2450", "7001"));
        assertThat(amount(far, "least")).isEqualTo(Money.of(5000)); // 2000 + 5000 is 1 short
        assertThat(far.figure("reached").orElseThrow().value()).isEqualTo("false");
    }

    @Test
    void aSearchByAFigureThatIsNotThereNamesItsRule() {
        assertThatThrownBy(() -> assess(RULES.replace("\"cet1\", Money", "\"cet1_surplus\", Money")))
                .isInstanceOf(RulesException.class)
                .hasMessageContaining("\"ask\"")
                .hasMessageContaining("cet1_surplus");
    }
}
