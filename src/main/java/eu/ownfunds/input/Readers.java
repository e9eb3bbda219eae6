package eu.ownfunds.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;

/** What the readers of workbooks and documents need from this package, whose other parts stay closed to them. */
public final class Readers {
    /** The table that rows with no table's name belong to. */
    public static final String EXPOSURES = Tables.EXPOSURES;

    /** The cause of a fault where text {@link #isUndecodable}. */
    public static final String NOT_UTF8 = TextFiles.NOT_UTF8;

    private Readers() {}

    /** Opens a text file, in UTF-8 unless it says otherwise. Every byte read also goes to the digest. */
    public static Reader open(Path file, MessageDigest digest) throws IOException {
        return TextFiles.open(file, digest);
    }

    public static boolean isUndecodable(String text) {
        return TextFiles.isUndecodable(text);
    }

    public static boolean isJson(Path file) {
        return InputFiles.extension(file).equals("json");
    }

    /** The cause of a fault where a file cannot be read. */
    public static String cannotRead(Exception failure) {
        return InputFiles.cannotRead(failure);
    }

    /** The table of this name, however the name is spelt. */
    public static Optional<TableSchema> table(String name) {
        return Tables.named(name);
    }

    public static boolean hasColumn(TableSchema table, String name) {
        return table.column(name).isPresent();
    }

    /** Whether a mapping takes one of its tables from the source of this name. */
    public static boolean isMapped(Mapping mapping, String source) {
        return mapping.tables().values().stream()
                .anyMatch(table -> table.source().equalsIgnoreCase(source));
    }
}
