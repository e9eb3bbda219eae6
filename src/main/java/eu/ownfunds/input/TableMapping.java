package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;
import java.util.Map;

/**
 * What a mapping says of one table. Each map goes by the names of the table's columns.
 *
 * @param origin where it says so
 * @param source the file or sheet that holds the table; empty where that has the table's name
 * @param codes for each column, the user's codes and what each stands for
 */
record TableMapping(
        Origin origin,
        String source,
        Formats formats,
        Map<String, From> columns,
        Map<String, Map<String, String>> codes,
        Map<String, String> constants) {

    /** The user's name for a column, and the formats of that column alone. */
    record From(String name, Formats formats, Origin origin) {}

    static TableMapping of(Formats formats) {
        return new TableMapping(Origin.NONE, "", formats, Map.of(), Map.of(), Map.of());
    }

    /** The name to look for in a header. */
    String nameOf(ColumnSchema column) {
        From from = columns.get(column.name());
        return from == null ? column.name() : from.name();
    }

    Formats formatsOf(ColumnSchema column) {
        From from = columns.get(column.name());
        return from == null ? formats : from.formats().within(formats);
    }
}
