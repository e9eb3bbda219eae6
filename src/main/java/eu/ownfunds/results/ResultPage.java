package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import java.util.List;
import java.util.Optional;

/** Some of the {@code total} rows of a table of results that hold a text. */
@Internal
public record ResultPage(List<Column> columns, List<Line> rows, int page, int skipped, int total) {
    /** A column's heading, and the kind of its cells. */
    public record Column(String name, String kind) {}

    /** A row for a reader, with the id that explains it. */
    public record Line(String id, List<String> cells, RuleSource rule) {}

    /** The four tables of one assessment. Any thread may ask. */
    public interface Source {
        /** One page, from 0, the weightiest rows first; past the end, the last. Empty where there is no such table. */
        Optional<ResultPage> page(String table, String filter, int wanted);
    }
}
