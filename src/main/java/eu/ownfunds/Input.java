package eu.ownfunds;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.values.Currencies;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A bank's facts, checked. Immutable: one input can be assessed at any number of dates, from any thread. */
public final class Input {
    private final Dataset data;

    private Input(Dataset data) {
        this.data = data;
    }

    /**
     * Reads a folder of CSV files, one CSV file of exposures, a workbook, or a JSON or YAML document.
     *
     * @throws InputException with every fault found
     */
    public static Input read(Path path) {
        return new Input(InputFiles.read(path));
    }

    /**
     * Reads a bank's own files through a mapping: a YAML file that names their columns, codes and formats.
     *
     * @throws InputException with every fault found, in the mapping or else in the input
     */
    public static Input read(Path path, Path mapping) {
        return new Input(InputFiles.read(path, Mapping.read(mapping)));
    }

    /**
     * Takes rows of any tables, in any order, each from its table's builder.
     *
     * @throws InputException with every fault found
     */
    public static Input of(Collection<? extends Row> rows) {
        return new Input(Intake.ofRows(Currencies.convert(List.copyOf(rows))));
    }

    /** The same as {@link #of(Collection)}. */
    public static Input of(Row... rows) {
        return of(List.of(rows));
    }

    /** The row of the {@code institution} table; an empty row where there is none. */
    public Institution institution() {
        return data.institution();
    }

    /** How many exposures there are, which is how many results a listener will be given for them. */
    public long exposureCount() {
        return data.batches().exposures();
    }

    /** What is odd in the input without being a fault, such as a column that ownfunds does not know. */
    public List<String> warnings() {
        return data.warnings();
    }

    Dataset data() {
        return data;
    }
}
