package eu.ownfunds.corep;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.results.Assessment;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each validation rule holds on the example bank, and can fail. */
class ValidationTest {
    static Stream<ValidationRule> rules() {
        return Validation.RULES.stream();
    }

    private static Grid exampleBank() {
        Assessment result = Fixtures.ENGINE.assess(Input.read(Fixtures.EXAMPLE_BANK));
        CorepSums sums = new CorepSums();
        result.exposures().forEach(sums::onExposure);
        result.deductions().forEach(sums::onDeduction);
        result.figures().forEach(sums::onFigure);
        Grid grid = sums.toReturn(result.summary()).grid();
        grid.put(Cell.of(Template.C_04_00, 180), new BigDecimal("520000000")); // its 6,500,000 is then at the cap
        return grid;
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRuleFailsWhereItsFirstCellIsTooLarge(ValidationRule rule) {
        Grid grid = exampleBank();
        assertThat(rule.failures(grid)).isEmpty();
        Matcher first = Pattern.compile("(?:(\\S+)/)?([rc])(\\d{4})").matcher(rule.text());
        assertThat(first.find()).isTrue();
        Template template = first.group(1) == null ? rule.template() : Template.withCode("C " + first.group(1));
        int code = Integer.parseInt(first.group(3));
        int place = Integer.parseInt(rule.scope().get(0).substring(1, 5));
        Cell cell = first.group(2).equals("r") ? new Cell(template, code, place) : new Cell(template, place, code);
        assertThat(Layout.isOpen(cell)).isTrue();
        grid.add(
                cell,
                new BigDecimal(
                        rule.text().contains(" <= ") ? "99000000" : rule.text().contains("~") ? "0.05" : "0.01"));
        assertThat(Validation.of(grid))
                .filteredOn(finding -> finding.article().equals("EBA " + rule.id()))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(rule.id(), "on the left", "on the right"));
    }

    @Test
    void theDeductionMustBeTheShortfall() {
        Grid grid = exampleBank();
        grid.add(Cell.of(Template.C_01_00, 513), BigDecimal.ONE);
        assertThat(Validation.of(grid)).anyMatch(finding -> finding.message().contains("minus the second"));
    }

    @Test
    void aRuleIsSkippedWithoutItsCellOrTemplate() {
        Grid grid = new Grid();
        grid.put(Cell.of(Template.C_04_00, 230), BigDecimal.TEN);
        assertThat(Validation.of(grid)).isEmpty();
        grid = new Grid();
        grid.put(Cell.of(Template.C_04_00, 200), BigDecimal.TEN);
        grid.put(Cell.of(Template.C_01_00, 920), BigDecimal.TEN);
        assertThat(Validation.of(grid)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10 - 3 - 2|5", "2 + 3 * 4|14", "-max(1 - 4, 2) * (1 + r0010)|-16", "200 * 1.25%|2.5"})
    void expressionsFollowArithmetic(String text, BigDecimal expected) {
        assertThat(Expression.evaluate(text, cell -> Interval.exactly(BigDecimal.valueOf(7)))
                        .value())
                .isEqualByComparingTo(expected);
    }
}
