package eu.ownfunds.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Assessment;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule cannot reach the machine, and cannot run for ever. Each attempt aims at this test's own folder. */
class SandboxTest {
    private static final String HEAD = "rule \"mine\" @cites(\"House 1\") @from(\"2014-01-01\")\n";

    @TempDir
    Path folder;

    private Assessment assess(String rule) {
        Fixtures.write(
                folder.resolve("policy/mine.drl"),
                rule.replace("TARGET", '"' + folder.resolve("touched").toString() + '"'));
        return OwnFunds.builder()
                .policy(folder.resolve("policy"))
                .build()
                .assess(Input.of(Fixtures.loan("L1").build()), Fixtures.DATE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "new java.io.File(TARGET).mkdir();|File",
                "java.nio.file.Files.createFile(java.nio.file.Path.of(TARGET));|Path.of",
                "new ProcessBuilder(\"touch\", TARGET).start();|ProcessBuilder",
                "new java.net.Socket();|Socket",
                "Class.forName(\"java.io.File\");|Class.forName",
                "$e.getClass();|getClass",
                "new Thread().start();|Thread",
                "List.of(1).parallelStream();|parallelStream",
                "LocalDate.now();|LocalDate.now",
                "System.nanoTime();|System.nanoTime",
                "System.getenv(\"HOME\");|System.getenv",
                "Integer.getInteger(\"x\");|getInteger",
                "Math.random();|Math.random",
                "List.of(TARGET).forEach(java.io.File::new);|File",
                "eu.ownfunds.OwnFunds.create();|OwnFunds.create",
                "drools.getKieRuntime();|only insert facts",
                "try { Money.of(\"x\"); } catch (RuntimeException e) { }|catch"
            })
    void aConsequenceIsRefusedWithItsLine(String code, String named) {
        assertThatThrownBy(() -> assess(HEAD + "when $e : Exposure() then\n" + code + "\nend"))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll("policy/mine.drl:3: ", named);
        assertThat(folder.resolve("touched")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEAD + "when Exposure(new java.io.File(TARGET).mkdir()) then end",
                HEAD + "when Exposure(defaulted == new java.io.File(TARGET).mkdir()) then end",
                HEAD + "when Exposure() eval(new java.io.File(TARGET).mkdir()) then end",
                HEAD + "when Exposure() Boolean() from new java.io.File(TARGET).mkdir() then end",
                "function boolean make() { return new java.io.File(TARGET).mkdir(); }\n" + HEAD
                        + "when Exposure() then make(); end"
            })
    void soIsAConditionOrAFunction(String rule) {
        assertThatThrownBy(() -> assess(rule))
                .isInstanceOf(RulesException.class)
                .hasMessageContaining("policy/mine.drl:");
        assertThat(folder.resolve("touched")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "when $e : Exposure() then while ($e.grossAmount().isPositive()) { } end|its loop does not end",
                "when $e : Exposure() then while ($e.grossAmount().isPositive()) { insert(new Excluded($e)); } end|floods the session",
                "when $x : InScope() then insert(new InScope($x.exposure(), $x.value())); end|does not stop firing"
            })
    void aRuleThatDoesNotEndIsNamed(String body, String message) {
        assertThatThrownBy(() -> assess(HEAD + body))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll("policy/mine.drl:1: the rule \"mine\"", message);
    }

    @Test
    void aFunctionIsRefusedWhateverItDoes() {
        assertThatThrownBy(
                        () -> assess("function int one() { return 1; }\n" + HEAD + "when Exposure() then one(); end"))
                .isInstanceOf(RulesException.class)
                .hasMessageContaining("policy/mine.drl:1: a rule file has no `function`");
    }

    @Test
    void plainValuesAndLoopsThatEndAreAllowed() {
        Assessment result = assess(HEAD + """
                when $e : Exposure() then
                    Money sum = Money.ZERO;
                    for (int year = 1; year <= 3; year++) { sum = sum.plus($e.grossAmount().times(year)); }
                    insert(Figure.of("mine", sum).about($e));
                end""");
        assertThat(result.figure("mine", "L1").orElseThrow().amount()).isEqualTo(Money.of(6000)); // 1000 x (1 + 2 + 3)
    }
}
