package eu.ownfunds.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.Projection.Point;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values worked out from the law. Unless it says otherwise, a loan is unsecured, of 1000, and has no provision. */
class ProjectorTest {
    private static final String LOAN = "origination_date: 2020-01-15, gross_amount: 1000, ";

    @TempDir
    Path folder;

    private Projection project(String start, String until, String book) {
        return Projections.PROJECTOR.project(
                Projections.yaml(folder, book.replace("LOAN ", LOAN)), Projections.horizon(start, until));
    }

    /** Each date at which an amount moves, with the minimum and the shortfall from then on. */
    private List<String> steps(String start, String until, String book) {
        return project(start, until, book).points().stream()
                .filter(point -> point.jumps() > 0)
                .map(point -> point.date() + " " + point.total().minimum().plain() + " "
                        + point.total().shortfall().plain())
                .toList();
    }

    @Test
    void thePointsAreTheQuarterEndsAfterTheStart() {
        assertThat(Projections.horizon("2025-12-31", "2026-09-29").quarterEnds())
                .hasToString("[2026-03-31, 2026-06-30]");
        assertThat(Projections.horizon("2024-02-29", "2024-12-31").quarterEnds())
                .hasToString("[2024-03-31, 2024-06-30, 2024-09-30, 2024-12-31]");
        assertThat(Projections.horizon("2025-06-29", "2025-06-30").quarterEnds())
                .hasToString("[2025-06-30]");
    }

    @Test
    void aHorizonNeedsAQuarterEndAndASaneYear() {
        assertThatThrownBy(() -> Projections.horizon("2025-12-31", "2026-03-30"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("expected 2026-03-31 or later");
        assertThatThrownBy(() -> Projections.horizon("2025-12-31", "2207-12-31"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 50 years");
    }

    @Test
    void aLoanClimbsItsCalendarTheDayAfterEachAnniversary() {
        // 400 is unsecured: 35% in year 3, then all. 600 is on property: 25% in year 4, 35% in year 5.
        assertThat(steps("2024-12-31", "2027-12-31", """
                exposures:
                - {exposure_id: A, LOAN npe_date: 2023-06-30, specific_adjustments: 200,
                   protection_kind: immovable_property, protection_amount: 600}
                """))
                .containsExactly("2025-09-30 140.00 0.00", "2026-09-30 550.00 350.00", "2027-09-30 610.00 410.00");
    }

    @Test
    void arrearsKeepTheirNinetyFirstDayAndSmallOnesNeverDefault() {
        // 200 days on 31 December 2025: due on 14 June, classified on 13 September.
        assertThat(steps("2025-12-31", "2029-12-31", """
                exposures:
                - {exposure_id: LATE, LOAN days_past_due: 200}
                - {exposure_id: SLOW, LOAN days_past_due: 60}
                """))
                .containsExactly("2027-09-30 350.00 350.00", "2028-09-30 1000.00 1000.00");
    }

    @Test
    void aClockThatStartsOnTheReportingDateRunsOn() {
        Projection projection = project("2025-12-31", "2028-03-31", """
                exposures:
                - {exposure_id: DEFAULTED, LOAN defaulted: yes}
                - {exposure_id: IMPAIRED, LOAN impaired: yes}
                - {exposure_id: PULLING, obligor_id: O, LOAN days_past_due: 91}
                - {exposure_id: PULLED, obligor_id: O, LOAN defaulted: no}
                """);
        assertThat(projection.points().get(7).total().minimum()).isEqualTo(Money.ZERO);
        assertThat(projection.points().get(8).total().minimum()).isEqualTo(Money.of(4 * 350));
        assertThat(projection.notes()).singleElement().asString().startsWith("4 exposures have no npe_date");
        assertThat(projection.warnings()).isEmpty();
    }

    @Test
    void aFailedCureStaysFailedAndAValidOneValid() {
        // 20 days on 31 December were overdue at the cure of the 20th, and not at that of 30 November.
        assertThat(steps("2025-12-31", "2027-12-31", """
                exposures:
                - {exposure_id: FAILED, LOAN npe_date: 2023-06-30, forbearance_date: 2023-09-01,
                   cure_date: 2025-12-20, days_past_due: 20}
                - {exposure_id: VALID, LOAN npe_date: 2023-06-30, forbearance_date: 2023-09-01,
                   cure_date: 2025-11-30, days_past_due: 20}
                """)).containsExactly("2026-09-30 1000.00 1000.00");
    }

    @Test
    void aRelapseUnderProbationKeepsItsDayAfterTheProbationWouldHaveEnded() {
        // 45 days on 31 December 2025: the 31st was 17 December.
        assertThat(steps("2025-12-31", "2028-12-31", """
                exposures:
                - {exposure_id: A, LOAN npe_date: 2022-08-31, forbearance_date: 2023-05-31,
                   cure_date: 2024-12-31, days_past_due: 45}
                """))
                .containsExactly("2027-12-31 350.00 350.00", "2028-12-31 1000.00 1000.00");
    }

    @Test
    void whatTheInputDatesLaterHappensOnItsDay() {
        String exposures = "exposures: [{exposure_id: A, CELLS}]";
        assertThat(steps("2025-12-31", "2028-12-31", exposures.replace("CELLS", "LOAN npe_date: 2026-05-01")))
                .containsExactly("2028-06-30 350.00 350.00");
        assertThat(steps(
                        "2025-12-31",
                        "2028-12-31",
                        exposures.replace("CELLS", "LOAN npe_date: 2024-11-30, forbearance_date: 2026-02-01")))
                .containsExactly("2027-12-31 1000.00 1000.00"); // forborne in year 2, so year 3 stays at nothing
        assertThat(steps(
                        "2025-12-31",
                        "2026-12-31",
                        exposures.replace("CELLS", "LOAN npe_date: 2020-06-30, cure_date: 2026-08-01")))
                .containsExactly("2026-09-30 0.00 0.00");
        assertThat(steps(
                        "2025-12-31",
                        "2026-12-31",
                        exposures.replace(
                                "CELLS",
                                "origination_date: 2018-01-01, gross_amount: 1000, days_past_due: 900,"
                                        + " increase_date: 2026-05-01")))
                .containsExactly("2026-06-30 350.00 350.00", "2026-12-31 1000.00 1000.00"); // since 14 October 2023
    }

    @Test
    void eachDateHasItsOwnLaw() {
        // In year 8 export credit needs full coverage until 2024, and none since.
        assertThat(steps("2024-06-30", "2025-06-30", """
                exposures:
                - {exposure_id: A, origination_date: 2016-01-01, increase_date: 2020-01-01, gross_amount: 1000,
                   npe_date: 2017-08-31, protection_kind: export_credit_agency, protection_amount: 1000}
                """))
                .containsExactly("2024-09-30 1000.00 1000.00", "2025-03-31 0.00 0.00");
        // In year 4 a public guarantee takes 25% until 26 June 2020, and nothing since.
        assertThat(steps("2019-12-31", "2020-12-31", """
                exposures:
                - {exposure_id: A, origination_date: 2016-01-01, increase_date: 2019-06-01, gross_amount: 1000,
                   npe_date: 2017-01-31, protection_kind: public_guarantee, protection_amount: 1000}
                """))
                .containsExactly("2020-03-31 250.00 250.00", "2020-06-30 0.00 0.00");
    }

    @Test
    void theIrbShortfallCoversAtEveryDate() {
        // A has 300 of the defaulted pool's 400, so 150 of the 200.
        assertThat(steps("2025-12-31", "2026-12-31", """
                capital: [{item: irb_shortfall, amount: 200}]
                exposures:
                - {exposure_id: A, LOAN npe_date: 2023-06-30, defaulted: yes, expected_loss: 300}
                - {exposure_id: B, LOAN defaulted: yes, expected_loss: 100}
                """)).containsExactly("2026-09-30 1000.00 850.00");
    }

    @Test
    void aDebtRestructurerIsRelievedFrom2025() {
        assertThat(steps("2024-06-30", "2025-06-30", """
                debt_restructurer:
                - {notified: yes, main_activity: yes, met_at_every_level: yes, total_assets: 5000, own_loans: 500,
                   refinancing_loans: 50, net_stable_funding_ratio: 140%, sight_deposits: 0, total_liabilities: 4000}
                exposures: [{exposure_id: A, LOAN npe_date: 2020-06-30, purchased: yes}]
                """)).containsExactly("2025-03-31 1000.00 0.00");
    }

    @Test
    void aClockThatCannotBeHeldIsNamed() {
        assertThat(project("2025-12-31", "2026-12-31", """
                exposures: [{exposure_id: NEW, origination_date: 2026-01-20, gross_amount: 1000, defaulted: yes}]
                """).warnings())
                .singleElement()
                .asString()
                .startsWith("on 2026-06-30 the years begin again for NEW.");
    }

    @Test
    void datesBeforeTheBackstopAreLeftOut() {
        String book = "exposures: [{exposure_id: A, LOAN defaulted: no}]";
        Projection projection = project("2018-12-31", "2019-06-30", book);
        assertThat(projection.base()).isEmpty();
        assertThat(projection.points()).extracting(Point::date).containsExactly(LocalDate.of(2019, 6, 30));
        assertThat(projection.warnings()).singleElement().asString().contains("leaves out 1 quarter end");
        assertThatThrownBy(() -> project("2018-12-31", "2019-03-31", book))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("applies at none");
    }

    @Test
    void anInputWithNoExposuresIsRefused() {
        assertThatThrownBy(() -> project("2025-12-31", "2026-12-31", "capital: [{item: goodwill, amount: 1}]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no exposures");
    }
}
