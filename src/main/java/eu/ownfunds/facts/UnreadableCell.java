package eu.ownfunds.facts;

import java.util.Optional;

/** A cell of a bank's own column is not what a rule asked for. The engine finds its row, and reports it as bad input. */
@Internal
public final class UnreadableCell extends IllegalArgumentException {
    private final transient Extra cells;
    private final String column;
    private final String advice;

    UnreadableCell(Extra cells, String column, String advice) {
        super("the column " + column + " holds \"" + cells.text(column) + "\"; " + advice);
        this.cells = cells;
        this.column = column;
        this.advice = advice;
    }

    /** The refusal of a row, if it has this cell. */
    @SuppressWarnings("ReferenceEquality") // a row of another table may have equal cells that no rule reads
    public Optional<Refusal> refusalOf(Row row, String reader) {
        return row.extra() == cells
                ? Optional.of(new Refusal(row, column, "found \"" + cells.text(column) + "\"; " + advice + reader))
                : Optional.empty();
    }
}
