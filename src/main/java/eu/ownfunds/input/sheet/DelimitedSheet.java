package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Intake;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.CutShort;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.schema.TableSchema;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;

/** A sheet that is a file of its own, with cells that are only text between separators. */
public interface DelimitedSheet extends Sheet {
    Path file();

    /** Whether the file is the whole input. */
    boolean isAlone();

    /** The same file, once its table is known: the names of that table's columns give its separator away. */
    DelimitedSheet holding(TableSchema table, TableMapping mapping);

    boolean hasCommas();

    default String separatorName() {
        return hasCommas() ? "a comma" : "the separator";
    }

    void addBytesTo(MessageDigest digest);

    /** Says so where the encoding is a guess. */
    Optional<String> warning();

    /** Reads the whole table without a scan, if the file is large and plain. Otherwise nothing has changed. */
    boolean readAtOnce(TableSchema table, Intake intake);

    /** The sign, if there is one, that the file lost its end. */
    Optional<CutShort> cutShort(TableSchema table, TableMapping mapping, Row lastRow);
}
