package eu.ownfunds.input.sheet;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.CutShort;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.schema.TableSchema;
import java.util.Optional;

/** A sheet, the table that it holds, and what the mapping says of that. */
record TableSource(Sheet sheet, TableSchema table, TableMapping mapping) {
    Optional<CutShort> cutShort(Row lastRow) {
        return sheet instanceof DelimitedSheet csv ? csv.cutShort(table, mapping, lastRow) : Optional.empty();
    }
}
