package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.cases.Bench;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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
    void everyArticleOfTheRtsButTheFirstAndLastHasARule() {
        Stream<String> inserted =
                Stream.of("1a 7a 7b 7c 7d 13a 15a 15b 15c 15d 15e 15f 15g 15h 15i 15j 24a 30a 30b".split(" "));
        Stream<String> insertedLater = Stream.of("32a 32b 32c 32d 32e 32f 32g 32h 32i 34a 34b 34c 34d".split(" "));
        List<String> articles = Stream.of(
                        IntStream.rangeClosed(2, 36).mapToObj(String::valueOf), inserted, insertedLater)
                .flatMap(each -> each)
                .toList();
        assertThat(Fixtures.ENGINE.rules())
                .extracting(rule -> rule.file().replaceAll("^rts-241-2014/art-0*(\\w+)\\.drl$", "$1"))
                .containsAll(articles);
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
