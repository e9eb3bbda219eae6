package eu.ownfunds.input;

/** One cell of a {@link Sheet}, with what its source knows of it. */
public record Cell(Kind kind, String text) {
    public static final Cell EMPTY = of("");

    /** How far the source has settled the meaning of a cell's text. */
    public enum Kind {
        /** Typed by a person; its format is decided from its column. */
        TEXT,
        /** Stored as a number: the text has a decimal point and no separators, and is never ambiguous. */
        NUMBER,
        /** Stored as a date: the text is ISO. */
        DATE,
        /** Holds no value that can be used: the text says why. */
        FAULT
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, text);
    }
}
