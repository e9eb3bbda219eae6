package eu.ownfunds.explain;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.Tables;
import java.util.ArrayList;
import java.util.List;

/** Shows a row of the input by the cells that are filled in. */
final class RowWording {
    private RowWording() {}

    static String cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (ColumnSchema column : Tables.of(row).columns()) {
            column.filledIn(row)
                    .map(value -> value instanceof Enum<?> word ? Words.of(word) : Wording.value(value))
                    .ifPresent(text -> cells.add(column.name() + " " + text));
        }
        row.extra().columns().stream()
                .filter(column -> !row.extra().text(column).isEmpty())
                .forEach(column -> cells.add(column + " " + row.extra().text(column)));
        return cells.isEmpty() ? "nothing is filled in" : String.join(", ", cells);
    }
}
