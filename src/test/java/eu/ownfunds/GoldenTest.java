package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.cases.Bench;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.results.RuleSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The cases of {@code ownfunds test}, one test each. */
class GoldenTest {
    @TestFactory
    Stream<DynamicTest> goldenData() {
        Bench bench = new Bench(RuleSet.load(RuleFolder.bundled(), message -> {}));
        Stream<DynamicTest> cases = GoldenData.find(List.of(Path.of("testdata"))).stream()
                .map(each -> DynamicTest.dynamicTest(
                        each.title(),
                        () -> assertThat(each.run(bench)).as(each.title()).isEmpty()));
        DynamicTest last = DynamicTest.dynamicTest(
                "every shipped rule fired",
                () -> assertThat(bench.neverFired())
                        .as("rules that no case makes fire")
                        .extracting(RuleSource::name)
                        .isEmpty());
        return Stream.concat(cases, Stream.of(last));
    }

    @Test
    void everyRuleFileHasACaseFile() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.RULES)) {
            assertThat(files.filter(file -> file.toString().endsWith(".drl")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Path.of("testdata")
                                    .resolve(Fixtures.RULES
                                            .relativize(file)
                                            .toString()
                                            .replace(".drl", ".yaml")))
                            .exists());
        }
    }
}
