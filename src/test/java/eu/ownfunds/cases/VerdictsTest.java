package eu.ownfunds.cases;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.engine.Footprint;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A remembered verdict is the one that a fresh run would give. */
class VerdictsTest {
    private static final RuleSet SHIPPED = RuleSet.load(RuleFolder.bundled(), message -> {});
    private static final List<GoldenCase> CASES =
            GoldenData.find(List.of(Path.of("testdata/crr/art-047c.yaml"), Path.of("testdata/crr/art-092.yaml")));

    private static RuleSet edited(String file, String from, String to) {
        String text = SHIPPED.folder().texts().getOrDefault(file, "");
        assertThat(text).contains(from);
        return SHIPPED.changedTo(SHIPPED.folder().withText(file, text.replace(from, to)), RuleCache.standard());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "crr/art-047c.drl|Rate.of(\"35%\")|Rate.of(\"40%\")",
                "crr/art-465.drl|2017-12-31|2030-12-31",
                "crr/art-092.drl|\"leverage_ratio\"|\"gearing\""
            })
    void anEditBreaksTheSameCases(String file, String from, String to) {
        Verdicts verdicts = new Verdicts();
        assertThat(CASES)
                .allSatisfy(each ->
                        assertThat(verdicts.of(each, new Bench(SHIPPED))).isEmpty());
        Bench after = new Bench(edited(file, from, to));
        List<List<String>> fresh = CASES.stream().map(each -> each.run(after)).toList();
        assertThat(fresh).anyMatch(differences -> !differences.isEmpty());
        assertThat(CASES.stream().map(each -> verdicts.of(each, after))).containsExactlyElementsOf(fresh);
    }

    @Test
    void anEditThatACaseCannotReachLeavesItsFootprintAlone() {
        Footprint footprint = new Footprint();
        Bench bench = new Bench(SHIPPED, footprint);
        CASES.get(CASES.size() - 1).run(bench); // capital, and no instrument
        assertThat(footprint.isSameIn(edited("crr/art-064.drl", "// CRR", "//  CRR")))
                .isTrue();
        assertThat(footprint.isSameIn(edited("crr/art-050.drl", "// CRR", "//  CRR")))
                .isFalse();
    }
}
