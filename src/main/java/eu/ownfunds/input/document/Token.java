package eu.ownfunds.input.document;

import java.io.IOException;

/**
 * One step through a JSON or YAML document.
 *
 * @param text a scalar's text, or the anchor that an alias names
 * @param anchor the name that YAML gives this value, or empty
 */
record Token(Kind kind, String text, String anchor, int line) {
    enum Kind {
        MAP,
        LIST,
        /** The end of a map or a list. */
        CLOSE,
        TEXT,
        NUMBER,
        /** A value of YAML that is left out, as against one written as empty. */
        UNWRITTEN,
        ALIAS,
        /** YAML's key {@code <<}. */
        MERGE,
        /** The end of the file. */
        END
    }

    /** The tokens of one file. */
    interface Source {
        /** Throws {@link InputException} where the file is not well formed. */
        Token next() throws IOException;
    }
}
