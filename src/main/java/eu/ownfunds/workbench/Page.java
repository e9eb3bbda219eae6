package eu.ownfunds.workbench;

import eu.ownfunds.results.ResultPage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some rows of a table of results, as the page shows them. */
record Page(List<ResultPage.Column> columns, List<Shown> rows, int page, int skipped, int total) {
    /** A row, with the id that explains it and the place of its rule. */
    record Shown(String id, List<String> cells, @Nullable Place place) {}

    static Page of(ResultPage page) {
        List<Shown> rows = page.rows().stream()
                .map(row -> new Shown(row.id(), row.cells(), Place.of(row.rule())))
                .toList();
        return new Page(page.columns(), rows, page.page(), page.skipped(), page.total());
    }
}
