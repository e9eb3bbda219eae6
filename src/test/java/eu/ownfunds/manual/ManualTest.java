package eu.ownfunds.manual;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the generated pages true. {@code mvn test -Dtest=ManualTest -Dmanual.update} rewrites them. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");

    @Test
    void theColumnReferenceMatchesTheDeclarations() throws IOException {
        assertCurrent("reference/tables.md", TablesPage.text());
    }

    @Test
    void theTableOfArticlesMatchesTheRules() throws IOException {
        assertCurrent("reference/articles.md", ArticlesPage.text(Fixtures.ENGINE.rules()));
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(DOCS)) {
            pages = files.filter(Files::isRegularFile).toList();
        }
        Set<Path> linked = new HashSet<>();
        for (Path page :
                Stream.concat(pages.stream(), Stream.of(Path.of("README.md"))).toList()) {
            Pattern.compile("]\\((?!https?:)([\\w./-]+)[^)]*\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            linked.add(page.resolveSibling(link.group(1)).normalize()));
        }
        assertThat(linked)
                .containsAll(pages)
                .allSatisfy(target -> assertThat(target).exists());
    }

    private static void assertCurrent(String page, String text) throws IOException {
        if (System.getProperty("manual.update") != null) {
            Files.writeString(DOCS.resolve(page), text);
        }
        assertThat(Files.readString(DOCS.resolve(page)).equals(text))
                .as("docs/%s is current; if not, run: mvn test -Dtest=ManualTest -Dmanual.update", page)
                .isTrue();
    }
}
