package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.institution.Institution;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule that would never end is stopped and named, long before the memory is full. */
class RunawayTest {
    private static final String HEAD = " @cites(\"CRR 3\") @from(\"2014-01-01\") when ";
    private static final String SEED = "rule \"seed\"" + HEAD + "Institution() then insert(Finding.info(\"a\"));"
            + " insert(Figure.of(\"size\", Money.of(3))); end\n";

    @TempDir
    Path folder;

    private void assess(String rule) {
        Fixtures.write(folder.resolve("own.drl"), SEED + "rule \"endless\"" + HEAD + rule + " end");
        OwnFunds.builder()
                .rules(folder)
                .build()
                .assess(Input.of(Institution.builder().build()), Fixtures.DATE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$f : Finding() then insert(Finding.info(\"Noted: \" + $f.message()));",
                "$f : Finding() then insert(Finding.info($f.message() + $f.message()));",
                "$f : Figure() then insert(Figure.of(\"size\", $f.amount().times(Rate.of(\"97%\"))));",
                "$f : Figure() then insert(Figure.of(\"size\", $f.amount().times($f.amount().over(Money.of(1)))));",
                "Institution() then Money m = Money.of(9); while (m.isPositive()) { m = m.times(Rate.of(\"97%\")); }",
                "Institution() then Money m = Money.of(9); while (m.isPositive()) { m = m.times(3); }",
                "Institution() then Rate r = Rate.ONE; while (r.isPositive()) { r = r.plus(Rate.fraction(1, 3)); }",
                "Institution() then Rate r = Rate.fraction(2, 3); while (r.isPositive()) { r = r.times(r); }",
                "Institution() then String s = \"a\"; while (!s.isEmpty()) { s = s + \"b\"; }",
                "Institution() then String s = \"a\"; while (!s.isEmpty()) { s = s + s; }"
            })
    void everLongerValuesEndTheRun(String rule) {
        assertThatThrownBy(() -> assess(rule))
                .isInstanceOf(RulesException.class)
                .hasMessageContaining("own.drl:2: the rule \"endless\"")
                .hasMessageFindingMatch("does not stop firing|loop does not end|grows without end");
    }

    @Test
    void thirtyYearsOfMonthlyInterestAreNoRunaway() {
        assertThatCode(() -> assess("Institution() then Money m = Money.of(9); for (int n = 0; n < 360; n++)"
                        + " { m = m.times(Rate.of(\"100.416667%\")); } insert(Figure.of(\"grown\", m));"))
                .doesNotThrowAnyException();
    }
}
