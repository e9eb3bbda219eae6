package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * FIRE records as input tables.
 *
 * @param sheets only those tables that have a row, and the exposures wherever there is a loan
 * @param warnings what was left out or assumed
 */
public record Fire(List<Sheet> sheets, List<String> warnings) {
    private static final int ENTITIES_SHOWN = 5;

    /** Throws {@link InputException} with the records at fault. */
    public static Fire translate(String source, List<FireBatch> batches, OrdinaryTables beside) {
        Notes notes = new Notes();
        Records records = new Records(batches);
        Snapshot snapshot = Snapshot.of(source, records, beside, notes);
        Exposures exposures = new Exposures(snapshot.currencies(), notes);
        Protections protections = new Protections(records, snapshot, notes);
        OwnCapital capital = new OwnCapital(snapshot.currencies(), beside, notes);
        Set<String> entities = new TreeSet<>();
        AtomicBoolean hasBook = new AtomicBoolean();
        records.each(RecordType.POSITIONS, entry -> {
            Use use = Use.of(entry);
            if (!entry.date().equals(snapshot.date())) {
                notes.leftOut(entry, "it is of another date than " + snapshot.date());
                return;
            }
            protections.position(entry, use);
            if (entry.type() == RecordType.LOAN) {
                hasBook.set(true);
            }
            if (!use.isUsed()) {
                notes.leftOut(entry, use.whyNot());
                return;
            }
            noteUse(entry, snapshot, entities, notes);
            IgnoredWords.note(entry, use, notes);
            capital.add(entry, use.capital());
            if (!use.kind().isEmpty()) {
                // Made here for its faults and notes only: a loan book is never held.
                exposures.rowOf(entry, use.kind());
                hasBook.set(true);
            }
        });
        AtomicBoolean anyProtection = new AtomicBoolean();
        protections.rows(row -> anyProtection.set(true));
        records.each(Set.of(RecordType.OTHER), entry -> notes.leftOut(entry, "this type of record is not read"));
        if (entities.size() > 1) {
            notes.general("the records of several reporting entities (" + String.join(", ", entities)
                    + ") are added up, and nothing between them is eliminated");
        }

        List<Sheet> sheets = new ArrayList<>(capital.sheets(source));
        if (hasBook.get()) {
            sheets.add(exposureSheet(source, records, snapshot.date(), exposures));
        }
        if (anyProtection.get()) {
            sheets.add(new FireSheet("protection", source, Protections.COLUMNS, protections::rows));
        }
        FireSheet.of("rates", source, "currency rate indirect_rate", snapshot.rates())
                .ifPresent(sheets::add);
        if (beside.institution() == null) {
            sheets.add(new FireSheet(
                    "institution",
                    source,
                    "reporting_date currency",
                    rows -> rows.accept(new FireSheet.Draft(new Origin(source, 0, 0))
                            .day("reporting_date", snapshot.date())
                            .text("currency", snapshot.currencies().reporting()))));
        }
        return new Fire(sheets, notes.close());
    }

    private static void noteUse(FireRecord entry, Snapshot snapshot, Set<String> entities, Notes notes) {
        notes.used(entry);
        if (Denominations.statedIn(entry).isEmpty()) {
            notes.caveat(entry, noCurrency(snapshot));
        }
        if (!entry.text("reporting_id").isEmpty() && entities.size() < ENTITIES_SHOWN) {
            entities.add(Notes.shortened(entry.text("reporting_id")));
        }
    }

    static String noCurrency(Snapshot snapshot) {
        return "there is no currency_code, so the amounts are taken to be in "
                + snapshot.currencies().reporting();
    }

    private static Sheet exposureSheet(String source, Records records, LocalDate date, Exposures exposures) {
        return new FireSheet(
                "exposures",
                source,
                Exposures.COLUMNS,
                rows -> records.each(RecordType.POSITIONS, entry -> {
                    String kind = entry.date().equals(date) ? Use.of(entry).kind() : "";
                    if (!kind.isEmpty()) {
                        rows.accept(exposures.rowOf(entry, kind));
                    }
                }));
    }
}
