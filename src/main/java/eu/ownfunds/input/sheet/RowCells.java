package eu.ownfunds.input.sheet;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The known cells of one line, each read as a value or found at fault. An index is one of the header's fields. */
final class RowCells {
    private final Origin origin;
    private final String[] texts;
    private final @Nullable Object[] values;
    private final @Nullable BadCell[] faults;
    private final String currency;
    private boolean sound = true;

    /**
     * Reads a line.
     *
     * @param cleaned the text of each of its cells
     * @param currency that of a row which names none
     */
    RowCells(List<Field> fields, Line line, List<String> cleaned, String currency) {
        this.origin = line.origin();
        this.texts = new String[fields.size()];
        this.values = new Object[fields.size()];
        this.faults = new BadCell[fields.size()];
        String own = currency;
        for (int index = 0; index < texts.length; index++) {
            int place = fields.get(index).place();
            texts[index] = place < cleaned.size() ? cleaned.get(place) : "";
            if (fields.get(index).isCurrency()) {
                read(index, fields.get(index), line, currency);
                own = values[index] instanceof String code ? code : own;
            }
        }
        this.currency = own;
        for (int index = 0; index < texts.length; index++) {
            if (!fields.get(index).isCurrency()) {
                read(index, fields.get(index), line, own);
            }
        }
    }

    private void read(int index, Field field, Line line, String currency) {
        Cell cell = field.place() < line.cells().size() ? line.cells().get(field.place()) : Cell.EMPTY;
        try {
            values[index] = field.read(cell, texts[index], currency);
        } catch (BadCell e) {
            faults[index] = e;
            sound = false;
            texts[index] = cell.kind() == Cell.Kind.FAULT ? "" : texts[index];
        }
    }

    Origin origin() {
        return origin;
    }

    String currency() {
        return currency;
    }

    boolean isSound() {
        return sound;
    }

    boolean isFilled(int index) {
        return values[index] != null || (faults[index] != null && !texts[index].isEmpty());
    }

    String text(int index) {
        return texts[index];
    }

    @Nullable
    Object value(int index) {
        return values[index];
    }

    @Nullable
    BadCell fault(int index) {
        return faults[index];
    }
}
