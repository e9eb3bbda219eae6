package eu.ownfunds.report;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reader of the requirements follows an edit of their layers, or of the rule that stacks them. */
class StackTest {
    @TempDir
    Path folder;

    private Path bank() {
        return folder.resolve("bank");
    }

    /** CET1 of 13%, against 8% of own funds, 2% of Pillar 2 and a buffer of 2.5%. */
    @BeforeEach
    void writeTheBank() {
        Fixtures.write(bank().resolve("institution.csv"), "total_risk_exposure,leverage_exposure\n1000000,2000000\n");
        Fixtures.write(bank().resolve("capital.csv"), "item,amount\nretained_earnings,130000\n");
        Fixtures.write(bank().resolve("buffers.csv"), "pillar2_rate,profit_outside_cet1\n2%,1000\n");
        Fixtures.write(
                bank().resolve("reductions.csv"), "reduction_id,tier,amount,action_date\nR,cet1,100,2026-09-30\n");
    }

    private Printed report(OwnFunds engine) {
        return Printed.of(engine, Input.read(bank()), Fixtures.DATE);
    }

    private Map<String, Object> figures(OwnFunds engine) {
        return engine.assess(Input.read(bank()), Fixtures.DATE).figures().stream()
                .filter(figure -> figure.subject().isEmpty())
                .collect(Collectors.toMap(Figure::name, Figure::value));
    }

    private OwnFunds edited(String file, String from, String to) throws IOException {
        return OwnFunds.builder()
                .rules(Fixtures.editedRules(folder.resolve("rules"), file, from, to))
                .build();
    }

    private OwnFunds withLayer(String level, String kind, String rate) {
        Path policy = folder.resolve("policy");
        Fixtures.write(policy.resolve("layer.drl"), """
                rule "The board asks for a further layer"
                    @cites("Capital plan 3") @from("2021-01-01")
                when
                    Institution($exposure : totalRiskExposure)
                then
                    insert(new Requirement(CapitalLevel.%s, RequirementKind.%s, Rate.of("%s"), $exposure));
                end
                """.formatted(level, kind, rate));
        return OwnFunds.builder().policy(policy).build();
    }

    @Test
    void aHigherMinimumLiftsAllThatStandsOnIt() throws IOException {
        OwnFunds engine = edited("crr/art-092.drl", "Rate.of(\"8%\")", "Rate.of(\"9%\")");
        Printed report = report(engine);

        assertThat(report.verdict()).startsWith("Capital does not meet the combined buffer");
        assertThat(report.section("headline"))
                .containsOnlyOnce("Buffer not met")
                .contains("Required 13.50%");
        assertThat(figures(engine))
                .containsEntry("buffer_surplus", Money.of(-5000)) // 130,000 - (90,000 + 20,000 + 25,000)
                .containsEntry("overall_total_requirement", Rate.of("13.5%"));
    }

    @Test
    void anEditOfTheStackingRuleReachesTheHeadlineAndTheTiles() throws IOException {
        OwnFunds engine =
                edited("crr/art-092.drl", "withPillar2.plus($buffers)", "withPillar2.plus($buffers.times(2))");
        Printed report = report(engine);

        assertThat(report.verdict()).startsWith("Capital does not meet the combined buffer");
        assertThat(report.section("headline")).containsOnlyOnce("Buffer not met");
        assertThat(report.table("ratios"))
                .contains(List.of(
                        "Total capital ratio",
                        "13.00%",
                        "8.00%",
                        "2.00%",
                        "5.00%",
                        "15.00%",
                        "−20,000.00 Buffer not met"));
        assertThat(figures(engine)).containsEntry("headroom_after_reductions", Money.of(-20_100));
    }

    @Test
    void anEditOfTheBufferTestAloneLeavesNoCapitalRatioMet() throws IOException {
        Printed report = report(edited(
                "crd/art-141a.drl", "\"buffer_surplus\", $spare", "\"buffer_surplus\", $spare.minus(Money.of(6000))"));

        assertThat(report.verdict()).startsWith("Capital does not meet the combined buffer");
        assertThat(Printed.all("Buffer not met", report.section("headline"))).hasSize(3);
    }

    @Test
    void aHouseBufferReachesEveryReader() {
        OwnFunds engine = withLayer("CET1", "BUFFER", "1%");

        assertThat(report(engine).section("headline"))
                .containsOnlyOnce("Buffer not met")
                .contains("Required 13.50%");
        assertThat(figures(engine))
                .containsEntry("combined_buffer_requirement", Money.of(35_000))
                .containsEntry("buffer_surplus", Money.of(-5000))
                .containsEntry("maximum_distributable_amount", Money.of(600)) // 30,000 of 35,000: the fourth quartile
                .containsEntry("headroom_after_reductions", Money.of(-5100))
                .containsEntry("overall_cet1_requirement", Rate.of("9.125%")); // 4.5% + 1.125% + 3.5%
    }

    @Test
    void aLayerThatEqualsAnotherStillCounts() {
        OwnFunds engine = withLayer("TOTAL", "PILLAR_2", "2%");

        assertThat(figures(engine)).containsEntry("srep_total_requirement", Rate.of("12%"));
    }

    @Test
    void aHouseLayerOfPillar2CanBeBreached() {
        OwnFunds engine = withLayer("TOTAL", "PILLAR_2", "4%");

        assertThat(report(engine).section("headline")).containsOnlyOnce("Pillar 2 not met");
        assertThat(engine.assess(Input.read(bank()), Fixtures.DATE).findings())
                .extracting(Finding::message)
                .anyMatch(message ->
                        message.endsWith("6% to the total capital ratio, so 10,000.00 of capital is missing."));
    }

    @Test
    void guidanceIsShownButRestrictsNothing() {
        OwnFunds engine = withLayer("TOTAL", "GUIDANCE", "1%");
        Printed report = report(engine);

        assertThat(report.verdict()).startsWith("Capital does not meet the guidance");
        assertThat(report.section("headline")).containsOnlyOnce("Guidance not met");
        assertThat(figures(engine)).containsEntry("buffer_surplus", Money.of(5000));
    }
}
