package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table that is made from FIRE records, anew for each scan. */
record FireSheet(String name, Origin origin, List<String> columns, Consumer<Consumer<Draft>> rows) implements Sheet {
    FireSheet(String name, String source, String columns, Consumer<Consumer<Draft>> rows) {
        this(name, new Origin(source + ", the " + name + " from FIRE", 0, 0), List.of(columns.split(" ")), rows);
    }

    /** The table of a list of rows, unless the list is empty. */
    static Optional<FireSheet> of(String name, String source, String columns, List<Draft> rows) {
        return rows.isEmpty() ? Optional.empty() : Optional.of(new FireSheet(name, source, columns, rows::forEach));
    }

    @Override
    public boolean hasNamedCells() {
        return true;
    }

    @Override
    public void scan(Consumer<Line> reader) {
        reader.accept(new Line(origin, columns.stream().map(Cell::of).toList()));
        rows.accept(row -> reader.accept(new Line(
                row.origin,
                columns.stream()
                        .map(column -> row.cells.getOrDefault(column, Cell.EMPTY))
                        .toList())));
    }

    /** A row in the making. */
    static final class Draft {
        private final Origin origin;
        private final Map<String, Cell> cells = new HashMap<>();

        Draft(Origin origin) {
            this.origin = origin;
        }

        Draft text(String column, String text) {
            cells.put(column, Cell.of(text));
            return this;
        }

        Draft flag(String column, boolean yes) {
            return yes ? text(column, "yes") : this;
        }

        Draft number(String column, BigDecimal number) {
            cells.put(column, new Cell(Cell.Kind.NUMBER, number.toPlainString()));
            return this;
        }

        Draft day(String column, @Nullable LocalDate day) {
            if (day != null) {
                cells.put(column, new Cell(Cell.Kind.DATE, day.toString()));
            }
            return this;
        }
    }
}
