package eu.ownfunds.input.mapping;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.schema.TableSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How a bank's own files are to be read: the content of a {@code --map} file. Immutable. */
public final class Mapping {
    /** Reads every file by its own names, and decides formats from the files. */
    public static final Mapping NONE = new Mapping(Formats.NONE, Map.of(), "");

    /** Takes no line for a totals row, as a part of a table must not: only the whole table could prove it one. */
    public static final Mapping OF_A_PART = new Mapping(new Formats(Map.of("totals", "none"), List.of()), Map.of(), "");

    private final Formats formats;
    private final NavigableMap<String, TableMapping> tables;
    private final String sha256;

    public Mapping(Formats formats, Map<String, TableMapping> tables, String sha256) {
        this.formats = formats;
        this.tables = new TreeMap<>(tables);
        this.sha256 = sha256;
    }

    /** Throws {@link InputException} with each mistake and its line. */
    public static Mapping read(Path file) {
        return MappingFile.read(file);
    }

    /** Those that hold for every table. */
    public Formats formats() {
        return formats;
    }

    /** The tables of which it speaks, by name. */
    public Map<String, TableMapping> tables() {
        return tables;
    }

    /** Whether one of the tables is taken from the source of this name. */
    public boolean names(String source) {
        return tables.values().stream().anyMatch(table -> table.source().equalsIgnoreCase(source));
    }

    public TableMapping of(TableSchema table) {
        return tables.getOrDefault(table.name(), TableMapping.of(formats));
    }

    /** The hash of the file; empty for {@link #NONE}. */
    public String sha256() {
        return sha256;
    }
}
