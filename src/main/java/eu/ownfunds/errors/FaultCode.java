package eu.ownfunds.errors;

/** The kind of an input fault. Its wording may change between releases; its code does not. Codes may be added. */
public enum FaultCode {
    /** A file is missing, unreadable, damaged, too large, or not laid out as its format demands. */
    BAD_FILE,
    /** A file or a sheet has nearly the name of a table, or there is no table at all. */
    UNKNOWN_TABLE,
    /** A column has nearly the name of a known one, or no name. */
    UNKNOWN_COLUMN,
    /** A required column is not there. */
    MISSING_COLUMN,
    /** A row has the wrong shape or place, or may be a row of totals. */
    BAD_ROW,
    /** A required cell is empty. */
    MISSING_VALUE,
    /** A cell is not a value of its column. */
    BAD_VALUE,
    /** The format, unit or currency of a column cannot be told for sure. */
    UNCLEAR_FORMAT,
    /** A table, a column or a row's key is there twice. */
    DUPLICATE,
    /** An id is not in the table to which it refers. */
    UNKNOWN_REFERENCE,
    /** The cells of one row contradict each other. */
    CONTRADICTION,
    /** A currency has no exchange rate. */
    MISSING_RATE,
    /** The mapping is malformed, or does not fit the input. */
    BAD_MAPPING,
    /** A rule refuses the row. */
    REFUSED,
    /** A golden case is malformed. */
    BAD_CASE,
    /** What was asked for cannot be done: a date, an id, a folder or an option is wrong or missing. */
    BAD_REQUEST
}
