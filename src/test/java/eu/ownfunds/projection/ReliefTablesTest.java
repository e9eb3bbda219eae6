package eu.ownfunds.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The institution's tables matter to later dates only as far as they relieve an exposure. */
class ReliefTablesTest {
    private static final String LOAN = """
            exposures:
            - {exposure_id: A, origination_date: 2016-01-01, increase_date: 2019-06-01, gross_amount: 1000,
               npe_date: 2016-06-30, defaulted: yes, expected_loss: 500}
            """;
    private static final Horizon NEXT_QUARTER = Projections.horizon("2020-12-31", "2021-03-31");

    @TempDir
    Path folder;

    private Money shortfall(Projector projector, String tables) {
        return projector
                .project(Projections.yaml(folder, LOAN + tables), NEXT_QUARTER)
                .points()
                .get(0)
                .total()
                .shortfall();
    }

    @Test
    void aTableThatIsRefusedNextYearDoesNotStopTheProjection() {
        String tables = "grandfathering: [{applicable_percentage: 20%, at1_base: 100}]";
        assertThat(shortfall(Projections.PROJECTOR, tables)).isEqualTo(Money.of(1000));
        assertThatThrownBy(() ->
                        Fixtures.ENGINE.assess(Input.read(folder.resolve("book.yaml")), LocalDate.of(2021, 3, 31)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void theShortfallOfTheIrbPoolsStillCovers() {
        assertThat(shortfall(Projections.PROJECTOR, """
                capital: [{item: retained_earnings, amount: 9000}]
                irb_pools: [{pool_id: P, defaulted: yes, expected_loss: 500, specific_adjustments: 200}]
                """)).isEqualTo(Money.of(700)); // 1000 - (500 - 200)
    }

    @Test
    void aHouseRuleMayDrawItsReliefFromAnyTable() {
        Fixtures.write(folder.resolve("policy/relief.drl"), """
                rule "Goodwill stands in for the IRB shortfall"
                    @cites("Policy 1") @from("2020-01-01")
                when
                    $c : Capital(item == CapitalItem.GOODWILL)
                then
                    insert(new IrbShortfall($c.amount()));
                end
                """);
        RuleSet rules = RuleSet.load(RuleFolder.bundled().withPolicy(folder.resolve("policy")), line -> {});
        assertThat(shortfall(new Projector(rules, 1, day -> {}), "capital: [{item: goodwill, amount: 40}]"))
                .isEqualTo(Money.of(960));
    }

    @Test
    void everySharedFactIsAccountedFor() {
        assertThat(new ClassFileImporter()
                        .importPackages("eu.ownfunds.facts")
                        .get(Shared.class)
                        .getAllSubclasses())
                .as("a new shared fact needs its tables in ReliefTables")
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("IrbShortfall", "PoolLoss", "RestructurerQualifies");
    }
}
