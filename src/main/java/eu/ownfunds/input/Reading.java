package eu.ownfunds.input;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Turns the sheets of one input, of whatever format, into a checked dataset.
 *
 * <p>A source gives every sheet that it has, known table or not, in a fixed order; which table each holds is decided
 * here, from its name and the mapping. A sheet that holds none is never scanned. The others are scanned several times.
 *
 * <ul>
 *   <li>A CSV file is {@link CsvSheet#inFolder} or {@link CsvSheet#alone}.
 *   <li>A table of a document is a sheet that {@linkplain Sheet#hasNamedCells() has named cells}: its first line is
 *       the header of all names, and a row gives {@link Cell#ABSENT} for a name that it lacks, so that a misspelling
 *       in one row is still caught. A line may stop short of the header.
 *   <li>A number of JSON, or a plain decimal without quotes in YAML, is a {@link Cell.Kind#NUMBER} whose text is as
 *       written: {@code 1.234} is then not ambiguous, and {@code 007} stays an id.
 *   <li>A {@link Cell.Kind#FAULT} is reported where its column is a known one, and is empty elsewhere.
 *   <li>An {@link InputException} from a scan ends that sheet, and is listed with the other faults.
 * </ul>
 *
 * <p>A source does nothing for {@code input_sha256}. It is fed here: the mapping's bytes, then each table's name with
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
        if (!mapping.sha256().isEmpty()) {
            intake.hash(mapping.sha256());
        }
        for (Sheet sheet : sheets) {
            intake.open(sheet.name(), sheet.origin()).ifPresent(table -> read(sheet, table, intake));
        }
        return withWarnings(intake.finish(), warnings);
    }

    private static Dataset withWarnings(Dataset data, List<String> warnings) {
        if (warnings.isEmpty()) {
            return data;
        }
        List<String> all = new ArrayList<>(warnings);
        all.addAll(data.warnings());
        data.batches().repeatedRows().ifPresent(all::remove);
        return new Dataset(data.rows(), all, data.sha256());
    }

    private static void read(Sheet sheet, TableSchema table, Intake intake) {
        Lines lines = new Lines(sheet, table, intake);
        try {
            sheet.scan(lines);
            if (lines.names.isEmpty() && sheet instanceof CsvSheet) {
                intake.faults().add(sheet.origin(), "the file is empty; expected a header row");
                intake.unreadable(table);
            }
        } catch (InputException e) {
            e.faults().forEach(intake.faults()::add);
            intake.unreadable(table);
        }
    }

    private static final class Lines implements Consumer<Line> {
        private final Sheet sheet;
        private final TableSchema table;
        private final Intake intake;
        private final Map<BitSet, Header> headers = new HashMap<>();
        private List<String> names = List.of();

        Lines(Sheet sheet, TableSchema table, Intake intake) {
            this.sheet = sheet;
            this.table = table;
            this.intake = intake;
        }

        @Override
        public void accept(Line line) {
            Origin origin = line.origin();
            List<String> texts =
                    new ArrayList<>(line.cells().stream().map(Cell::text).toList());
            texts.forEach(intake::hash);
            if (names.isEmpty()) {
                if (!texts.stream().allMatch(String::isBlank)) {
                    names = texts;
                    if (!sheet.hasNamedCells()) {
                        headers.put(new BitSet(), new Header(table, names, origin, intake));
                    }
                }
                return;
            }
            BitSet given = new BitSet();
            for (int place = 0; place < Math.min(texts.size(), names.size()); place++) {
                Cell cell = line.cells().get(place);
                given.set(place, sheet.hasNamedCells() && cell.kind() != Cell.Kind.ABSENT);
                if (cell.kind() == Cell.Kind.FAULT) {
                    texts.set(place, "");
                    if (table.column(names.get(place)).isPresent()) {
                        intake.faults().add(origin, names.get(place), "", cell.text());
                    }
                }
            }
            while (!(sheet instanceof CsvSheet) && texts.size() < names.size()) {
                texts.add("");
            }
            headers.computeIfAbsent(
                            given,
                            unused -> new Header(
                                    table, given.stream().mapToObj(names::get).toList(), origin, intake))
                    .read(
                            sheet.hasNamedCells()
                                    ? given.stream().mapToObj(texts::get).toList()
                                    : texts,
                            origin);
        }
    }
}
