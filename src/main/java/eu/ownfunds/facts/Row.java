package eu.ownfunds.facts;

import eu.ownfunds.json.Json;
import java.util.Map;
import java.util.function.BiConsumer;
import org.immutables.value.Value;

/**
 * One row of an input table.
 *
 * <p>A table is declared once, as an interface that extends this one and carries {@link Table}. Its builder, the
 * readers, the checks and the manual's column reference all derive from that declaration. It is an interface and not a
 * record because a record's constructor is public, so that every added column would break its callers.
 */
@Json({"table=writtenTable", "origin", "cells=writtenCells"})
public interface Row extends Subject {
    /** Where the row was read. */
    @Value.Auxiliary
    default Origin origin() {
        return Origin.NONE;
    }

    /** The cells of columns that ownfunds does not know. */
    default Extra extra() {
        return Extra.NONE;
    }

    /** The row's id; empty in a table that describes the institution as a whole. */
    @Override
    @Value.NonAttribute
    default String subject() {
        return "";
    }

    /** Reports each way in which the row contradicts itself, as a column and a cause. */
    @Internal
    default void contradictions(BiConsumer<String, String> report) {}

    @SuppressWarnings("UnusedMethod") // named in @Json
    private String writtenTable() {
        return WrittenRow.tableOf(this).getAnnotation(Table.class).name();
    }

    @SuppressWarnings("UnusedMethod") // named in @Json
    private Map<String, Object> writtenCells() throws ReflectiveOperationException {
        return WrittenRow.cellsOf(this);
    }
}
