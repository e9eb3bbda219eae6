package eu.ownfunds.input;

import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What a program must know of the reader to split a loan book into parts, and to have each read alike. */
public final class Splitting {
    /** Takes no line of a part for a totals row: only the whole table could prove it one. */
    public static final Mapping OF_A_PART = new Mapping(new Formats(Map.of("totals", "none"), List.of()), Map.of(), "");

    private Splitting() {}

    /** The table that a sheet of this name holds. */
    public static Optional<TableSchema> table(String name) {
        return Tables.named(name);
    }

    /** Whether a table holds the exposures, or details that follow them by {@code exposure_id}. */
    public static boolean isOfTheBook(TableSchema table) {
        return table.link().isPresent();
    }

    /** The column that a header means by this name. */
    public static Optional<ColumnSchema> column(TableSchema table, String name) {
        return table.column(Texts.fold(Texts.clean(name)));
    }

    /** A cell's text as the reader sees it. */
    public static String clean(String text) {
        return Texts.clean(text);
    }

    /** Reads the cells of a column of ids, on one thread. An id is empty where the reader finds none, or a fault. */
    public static Function<Cell, String> idsOf(ColumnSchema column) {
        Field field = new Field(0, column, Formats.NONE, Map.of(), false);
        return cell -> {
            try {
                return Objects.toString(field.read(cell.kind(), Texts.clean(cell.text()), ""), "");
            } catch (BadCell reportedWhenThePartIsRead) {
                return "";
            }
        };
    }
}
