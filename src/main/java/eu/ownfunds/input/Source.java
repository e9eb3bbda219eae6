package eu.ownfunds.input;

/** A sheet, the table that it holds, and what the mapping says of that. */
record Source(Sheet sheet, TableSchema table, TableMapping mapping) {}
