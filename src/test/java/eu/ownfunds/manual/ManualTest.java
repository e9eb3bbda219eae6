package eu.ownfunds.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the generated pages true. {@code mvn test -Dtest=ManualTest -Dmanual.update} rewrites them. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([\\w./-]*)(?:#([\\w-]+))?[)\"]");

    @Test
    void theColumnReferenceMatchesTheDeclarations() throws IOException {
        assertCurrent("tables.md", TablesPage.text());
    }

    @Test
    void theTableOfArticlesMatchesTheRules() throws IOException {
        assertCurrent("articles.md", ArticlesPage.text(RuleFile.all()));
    }

    @Test
    void theVocabularyMatchesTheFacts() throws IOException {
        assertCurrent("vocabulary.md", VocabularyPage.text(RuleFile.all()));
    }

    @Test
    void theFiguresMatchTheRules() throws IOException {
        assertCurrent("figures.md", FiguresPage.text(RuleFile.all()));
    }

    @Test
    void theFactorsAndThresholdsMatchTheRules() throws IOException {
        assertCurrent("parameters.md", ParametersPage.text(RuleFile.all()));
    }

    @Test
    void theCommandsMatchTheCommandLine() throws IOException {
        assertCurrent("commands.md", CommandsPage.text());
    }

    @Test
    void aParameterIsAValueThatARuleUsesAndNotOneThatItMentions() {
        assertThat(ParametersPage.valuesIn("""
                        $e : Exposure(daysPastDue > 90, count > 0, tier == Tier.T2, day < $cet1.plusYears(2))   // 7%
                        insert(Finding.info("over 30 days", Rate.of("4.5%"), Rate.fraction(2, 3), new Period(5)));
                        insert($s.ranks(4));   // Any value here would do: only the order matters.
                        """)).isEqualTo("`daysPastDue > 90`, 2 years, 4.5%, 2/3, `Period(5)`");
    }

    @Test
    void theArticleThatContributorsAreShownIsAShippedOne() throws IOException {
        String shipped = Files.readString(Path.of("rules/crr/art-034.drl"))
                + Files.readString(Path.of("testdata/crr/art-034.yaml"));
        assertThat(Pattern.compile("(?s)```(?:drl|yaml)\n(.*?)```")
                        .matcher(Files.readString(DOCS.resolve("contributing.md")))
                        .results())
                .hasSize(2)
                .allSatisfy(block -> assertThat(shipped).contains(block.group(1)));
    }

    @Test
    void eachRuleFileLinksToItsArticle() throws IOException {
        List<RuleFile> files = RuleFile.all();
        for (Act act : Act.values()) {
            assertThat(files.stream().filter(act::has))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(file.text().lines()).as(file.path()).contains("// " + act.addressOf(file)));
        }
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(DOCS)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        Set<Path> linked = new HashSet<>();
        List<String> broken = new ArrayList<>();
        for (Path page : Stream.concat(files.stream(), Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")))
                .filter(file -> file.toString().endsWith(".md"))
                .toList()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty()
                        ? page
                        : page.resolveSibling(link.group(1)).normalize();
                if (!target.equals(page)) {
                    linked.add(target);
                }
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchorsOf(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(files).filteredOn(file -> !linked.contains(file)).isEmpty();
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readString(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> anchorOf(line.replaceFirst("#+ ", "")))
                .toList();
    }

    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    private static void assertCurrent(String name, String text) throws IOException {
        Path page = DOCS.resolve("reference").resolve(name);
        if (System.getProperty("manual.update") != null) {
            Files.writeString(page, text);
        }
        assertThat(Files.readString(page).equals(text))
                .as("%s is current; if not, run: mvn test -Dtest=ManualTest -Dmanual.update", page)
                .isTrue();
    }
}
