package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Currencies;
import eu.ownfunds.input.values.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns the sheets of one input, of whatever format, into a checked dataset.
 *
 * <p>A source gives every sheet that it has, known table or not, in a fixed order; which table each holds is decided
 * here, from its name and the mapping. A sheet that holds none is never scanned. The others are scanned several times.
 *
 * <ul>
 *   <li>A CSV file is {@code CsvSheet.inFolder} or {@code CsvSheet.alone}.
 *   <li>A table of a document is a sheet that {@linkplain Sheet#hasNamedCells() has named cells}: its first line is
 *       the header of all names, and a row gives {@code Cell.ABSENT} for a name that it lacks, so that a misspelling
 *       in one row is still caught. A line may stop short of the header.
 *   <li>A number of JSON, or a plain decimal without quotes in YAML, is a {@code Cell.Kind.NUMBER} whose text is as
 *       written: {@code 1.234} is then not ambiguous, and {@code 007} stays an id.
 *   <li>A {@code Cell.Kind.FAULT} is reported where its column is a known one, and is empty elsewhere.
 *   <li>An {@link InputException} from a scan ends that sheet, and is listed with the other faults.
 * </ul>
 *
 * <p>A source does nothing for {@code input_sha256}. It is fed here: the mapping's hash, the tables' names, then for each
 * the bytes of its CSV file or else the text of its cells.
 */
public final class Reading {
    private Reading() {}

    /**
     * Reads an input.
     *
     * @param source what messages call the input as a whole
     * @param warnings the source's own, which come first among the dataset's
     * @throws InputException with every fault found
     */
    public static Dataset read(String source, List<? extends Sheet> sheets, Mapping mapping, List<String> warnings) {
        return read(source, sheets, mapping, warnings, List.of());
    }

    /** The same, for a source that has found faults of its own, to be listed with the others. */
    public static Dataset read(
            String source,
            List<? extends Sheet> sheets,
            Mapping mapping,
            List<String> warnings,
            List<InputFault> faults) {
        Intake intake = new Intake(source);
        faults.forEach(intake.faults()::add);
        return read(intake, sheets, mapping, warnings);
    }

    public static Dataset read(Intake intake, List<? extends Sheet> sheets, Mapping mapping, List<String> warnings) {
        if (!mapping.sha256().isEmpty()) {
            intake.hash(mapping.sha256());
        }
        List<String> allWarnings = new ArrayList<>(warnings);
        readAll(TableSources.of(sheets, mapping, intake, allWarnings::add), intake, allWarnings::add);
        return intake.finish().warningFirst(allWarnings);
    }

    /** The sheets of a workbook or a document are one file, and share its habits; each CSV file has its own. */
    private static void readAll(List<TableSource> sources, Intake intake, Consumer<String> warn) {
        Currencies currencies = new Currencies(intake.faults());
        Notation file = new Notation();
        Notation unknownColumns = new Notation();
        List<SheetReading> readings = new ArrayList<>();
        for (TableSource source : sources) {
            if (source.sheet().isWholeTable()) {
                intake.suspects().readWhole(source.table(), source::cutShort);
            }
            if (source.sheet().hasNamedCells()) {
                intake.suspects().listed(source.table());
            }
            readings.add(
                    source.sheet() instanceof DelimitedSheet
                            ? new SheetReading(source, new Notation(), new Notation(), intake, warn)
                            : new SheetReading(source, file, unknownColumns, intake, warn).survey());
        }
        readings.forEach(reading -> reading.read(currencies));
        currencies.warning().ifPresent(warn);
    }
}
