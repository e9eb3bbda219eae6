package eu.ownfunds.input.values;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One cell of a {@code Sheet}, with what its source knows of it. */
public record Cell(Kind kind, String text, @Nullable Note note) {
    public static final Cell EMPTY = of("");

    /** Stands for a name that a row of a document lacks. */
    public static final Cell ABSENT = new Cell(Kind.ABSENT, "");

    /** How far the source has settled the meaning of a cell's text. */
    public enum Kind {
        /** Typed by a person; its format is decided from its column. */
        TEXT,
        /** Stored as a number: the text has a decimal point and no separators, and is never ambiguous. */
        NUMBER,
        /** Stored as a date: the text is ISO. */
        DATE,
        /** Holds no value that can be used: the text says why. */
        FAULT,
        /** Not there at all, where each row names its own cells. */
        ABSENT
    }

    /** What a workbook's format adds to a cell. */
    public sealed interface Note {}

    /** The number at an address is shown with a currency or a scale. */
    public record Labelled(String address, NumberLabel label) implements Note {}

    /** The number is too small for a date. A mapping may list any of its spellings as empty. */
    public record NoDay(List<String> spellings) implements Note {}

    public Cell(Kind kind, String text) {
        this(kind, text, null);
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, text);
    }
}
