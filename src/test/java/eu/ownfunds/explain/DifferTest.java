package eu.ownfunds.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.results.Difference;
import eu.ownfunds.results.Difference.Change;
import eu.ownfunds.results.Difference.How;
import eu.ownfunds.results.Difference.Move;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferTest {
    private static final RuleSet FORTY = Books.edited(Books.BACKSTOP, "\"35%\"", "\"40%\"");

    private static Difference between(RuleSet before, RuleSet after, Dataset input) {
        return Differ.between(before, after, input, Fixtures.DATE, 20, 2);
    }

    private static List<String> causes(Difference difference, String subject) {
        return difference.moves().shown().stream()
                .filter(move -> move.subject().equals(subject))
                .flatMap(move -> move.causes().stream())
                .map(cause -> cause.how() + " " + cause.rule().article())
                .toList();
    }

    @Test
    void aChangedFactorIsBlamedAndTheLargestMovesComeFirst() {
        Difference difference = between(Books.LAW, FORTY, Books.loans(600));
        assertThat(difference.totals())
                .contains(new Change("cet1", "CET1", Money.of(936_895_000), Money.of(927_880_000)));
        assertThat(difference.moves().count()).isEqualTo(600);
        assertThat(difference.moves().shown())
                .hasSize(20)
                .extracting(Move::subject)
                .startsWith("L600", "L599");
        assertThat(difference.moves().shown().get(0).changes().get(0))
                .isEqualTo(new Change("shortfall", "shortfall", Money.of(210_000), Money.of(240_000)));
        assertThat(causes(difference, "L600")).containsExactly("EDITED CRR 47c(2)(a)");
    }

    @Test
    void aHoldingIsMovedOnlyByWhatReachesItsThreshold() {
        RuleSet withPolicy =
                FORTY.changedTo(FORTY.folder().withPolicy(Path.of("testdata", "example-policy")), RuleCache.standard());
        Difference difference = between(Books.LAW, withPolicy, InputFiles.read(Fixtures.EXAMPLE_BANK));
        assertThat(causes(difference, "H-CLEARING")).containsExactly("EDITED CRR 47c(2)(a)");
        assertThat(causes(difference, "L-008")).isNotEmpty().allMatch(cause -> cause.startsWith(How.ADDED.name()));
    }

    @Test
    void aCommentOrANewLineIsNoEdit() {
        RuleSet relaid = FORTY.changedTo(
                FORTY.folder()
                        .withText(
                                Books.BACKSTOP,
                                FORTY.folder().texts().get(Books.BACKSTOP).replace("\nthen\n", "\n\nthen // so\n")),
                RuleCache.standard());
        assertThat(causes(between(Books.LAW, relaid, Books.loans(1)), "L1")).containsExactly("EDITED CRR 47c(2)(a)");
        assertThat(between(FORTY, relaid, Books.loans(1)).nothingMoved()).isTrue();
        assertThat(between(FORTY, FORTY, Books.loans(1))).isEqualTo(between(FORTY, relaid, Books.loans(1)));
    }

    @Test
    void aChangeOfStatusIsListed() {
        RuleSet later = Books.LAW.changedTo(
                Books.LAW
                        .folder()
                        .withText(
                                "crr/art-469a.drl",
                                Books.LAW
                                        .folder()
                                        .texts()
                                        .get("crr/art-469a.drl")
                                        .replace("of(\"2019-04-26\")", "of(\"2021-01-01\")")),
                RuleCache.standard());
        assertThat(between(Books.LAW, later, Books.loans(7)).lines())
                .contains("  non_performing -> exempt: L1, L2, L3, L4, L5 and 2 more")
                .anyMatch(line -> line.contains("edited: CRR 469a"));
    }

    @Test
    void findingsAppearAndVanish() {
        RuleSet eager =
                Books.edited(Books.BACKSTOP, "available > npe.value.rounded()", "available >= npe.value.rounded()");
        Dataset input = Intake.ofRows(
                List.of(Fixtures.loan("L1").specificAdjustments(Money.of(1000)).build()));
        assertThat(between(Books.LAW, eager, input).lines())
                .anyMatch(line -> line.startsWith("  appears: warning, CRR 47c(1)(b): L1"));
        assertThat(between(eager, Books.LAW, input).lines()).anyMatch(line -> line.startsWith("  vanishes: warning"));
    }

    @Test
    void aGapOnEitherSideEndsTheComparisonAndSaysWhich() {
        RuleSet gap = Books.edited(Books.BACKSTOP, "Cover.UNSECURED, year == 3", "Cover.UNSECURED, year == 0");
        Dataset input = Books.loans(2000);
        assertThatThrownBy(() -> between(gap, Books.LAW, input))
                .isInstanceOf(RulesException.class)
                .hasMessageContaining("to compare against");
        assertThatThrownBy(() -> between(Books.LAW, gap, input))
                .isInstanceOf(RulesException.class)
                .hasMessageNotContaining("to compare against");
    }
}
