package eu.ownfunds.input.source;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.util.List;
import java.util.function.Consumer;

/** One table as its source holds it: a CSV file, a sheet of a workbook, or a key of a document. */
public interface Sheet {
    /** The name as the user wrote it, without any extension. */
    String name();

    /** Where the table as a whole is. */
    Origin origin();

    /** Whether each row names its own cells, as in a document. The first line is then the header, with no titles. */
    default boolean hasNamedCells() {
        return false;
    }

    /** Whether this is all of a table under a header of its own, so that a lack of rows is worth a warning. */
    default boolean isWholeTable() {
        return !hasNamedCells();
    }

    /**
     * Hands over every line in order, titles and header included. It may be called again, and then gives the same lines.
     *
     * @throws InputException where the source cannot be read on
     */
    void scan(Consumer<Line> reader);

    /** What the latest whole scan has passed over or taken on trust. */
    default List<String> warnings() {
        return List.of();
    }

    /** What a scan throws where it cannot read on. */
    static InputException refusal(Origin origin, String column, String cause) {
        return new InputException(List.of(new InputFault(origin, column, "", cause)), 1);
    }
}
