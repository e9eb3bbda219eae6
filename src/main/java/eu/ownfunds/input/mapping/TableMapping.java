package eu.ownfunds.input.mapping;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.schema.ColumnSchema;
import java.util.Map;

/**
 * What a mapping says of one table. Each map goes by the names of the table's columns.
 *
 * @param origin where it says so
 * @param source the file or sheet that holds the table; empty where that has the table's name
 * @param codes for each column, the user's codes and what each stands for
 */
public record TableMapping(
        Origin origin,
        String source,
        Formats formats,
        Map<String, From> columns,
        Map<String, Map<String, String>> codes,
        Map<String, String> constants) {

    /** The user's name for a column, and the formats of that column alone. */
    public record From(String name, Formats formats, Origin origin) {}

    public static TableMapping of(Formats formats) {
        return new TableMapping(Origin.NONE, "", formats, Map.of(), Map.of(), Map.of());
    }

    /** The name to look for in a header. */
    public String nameOf(ColumnSchema column) {
        From from = columns.get(column.name());
        return from == null ? column.name() : from.name();
    }

    public Formats formatsOf(ColumnSchema column) {
        From from = columns.get(column.name());
        return from == null ? formats : from.formats().within(formats);
    }
}
