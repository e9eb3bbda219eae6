package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.results.Summary;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a host sets for a Drools of its own does not reach the engine, and stays as it is. */
class HostSettingsTest {
    private static final String RULES = """
            rule "count" @cites("CRR 1") @from("2014-01-01")
            when accumulate(Institution(); $n : count(1)) then insert(Figure.of("first", Money.of("" + $n))); end

            rule "follow" @cites("CRR 1") @from("2014-01-01")
            when Figure(name == "first", $a : amount) then insert(Figure.of("second", $a.plus($a))); end
            """;

    @ParameterizedTest
    @CsvSource({
        "drools.sequential, true",
        "drools.clockType, sundial",
        "drools.accumulate.function.count, org.drools.core.base.accumulators.CollectListAccumulateFunction"
    })
    void aSystemPropertyChangesNothing(String name, String value, @TempDir Path folder) {
        Fixtures.write(folder.resolve("one.drl"), RULES);
        System.setProperty(name, value);
        try {
            RuleSet rules = RuleSet.load(RuleFolder.at(folder), new RuleCache(List.of()), count -> {});
            ResultCollector results = new ResultCollector();
            Summary summary = new Run(rules, Fixtures.DATE, 1, results)
                    .assess(Intake.ofRows(List.of(Institution.builder().build())));
            assertThat(results.with(summary).figure("second").orElseThrow().plain())
                    .isEqualTo("2.00");
            assertThat(System.getProperty(name)).isEqualTo(value);
        } finally {
            System.clearProperty(name);
        }
    }
}
