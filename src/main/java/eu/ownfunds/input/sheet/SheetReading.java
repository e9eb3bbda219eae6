package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Intake;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Currencies;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Notation;
import eu.ownfunds.input.values.OwnColumn;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.TableSchema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes one sheet through its steps: find the header, survey the formats, read the rows. */
final class SheetReading {
    /** What a chat, a script or a database prints around a table. */
    private static final Pattern REMARK =
            Pattern.compile("```\\w*|# .*|\\([0-9]+ rows?( affected)?\\)|Completion time: .*");

    private static final Pattern RULE = Pattern.compile("-{3,}|={3,}");

    private final TableSource source;
    private final Sheet sheet;
    private final Notation file;
    private final Notation unknownColumns;
    private final Intake intake;
    private final Consumer<String> warn;
    private final BitSet filledPlaces = new BitSet();
    private @Nullable Header header;
    private List<OwnColumn> ownColumns = List.of();
    private int commonWidth;
    private boolean surveyed;
    private boolean below;

    /** The habits are those of the whole file: of its known columns, and of its unknown ones. */
    SheetReading(TableSource source, Notation file, Notation unknownColumns, Intake intake, Consumer<String> warn) {
        this.file = file;
        this.unknownColumns = unknownColumns;
        this.source = source;
        this.sheet = source.sheet();
        this.intake = intake;
        this.warn = warn;
    }

    /** Adds what the sheet's columns say to the habits of its file. */
    SheetReading survey() {
        surveyed = true;
        try {
            Line line = HeaderSearch.find(sheet, source.table(), source.mapping());
            if (line == null) {
                if (sheet instanceof DelimitedSheet) {
                    throw Sheet.refusal(sheet.origin(), "", "the file is empty; expected a header row");
                }
                return this;
            }
            Limits.check(line);
            Header found = new Header(source.table(), source.mapping(), line, sheet instanceof DelimitedSheet);
            if (!found.agreesWithMapping(intake.faults())) {
                intake.unreadable(source.table());
                return this;
            }
            boolean amongCommas = sheet instanceof DelimitedSheet csv && csv.hasCommas();
            ownColumns = found.unknownPlaces().stream()
                    .map(place -> new OwnColumn(place, source.mapping().formats(), amongCommas))
                    .toList();
            Survey survey = new Survey(found, ownColumns, file);
            sheet.scan(survey::observe);
            ownColumns.forEach(column -> column.addTo(unknownColumns));
            commonWidth = survey.width();
            header = found;
        } catch (InputException e) {
            giveUp(e);
        }
        return this;
    }

    void read(Currencies currencies) {
        if (!Captions.isTelling(sheet, currencies.reporting()) && readAtOnce(currencies)) {
            return;
        }
        if (!surveyed) {
            survey();
        }
        Header found = header;
        if (found == null) {
            return;
        }
        ownColumns.forEach(column -> column.settle(file, unknownColumns));
        RowReader rows = new RowReader(source, found, ownColumns, width(found), intake, currencies);
        Captions captions = new Captions(sheet, found, intake.faults(), warn);
        found.unlisted().forEach(warn);
        found.fields().stream()
                .filter(field -> !field.settle(file, unknownColumns, intake.faults()))
                .forEach(rows::silence);
        Titles titles = new Titles(found, source.mapping().formats().headerRow() > 0, intake.faults(), captions);
        try {
            if (sheet instanceof DelimitedSheet csv) {
                csv.addBytesTo(intake.digest());
                csv.warning().ifPresent(warn);
            }
            sheet.scan(line -> take(line, found, titles, rows));
        } catch (InputException e) {
            giveUp(e);
        }
        titles.warning().ifPresent(warn);
        sheet.warnings().forEach(warn);
        rows.finish(warn);
        found.unknownPlaces().stream()
                .filter(place -> !filledPlaces.get(place) && !filledPlaces.isEmpty())
                .forEach(place -> captions.emptyColumn(found.names().get(place)));
        captions.checkCurrencies(rows.currenciesRead(), currencies.reporting());
        intake.suspects().captioned(source.table(), captions.conflicts());
        for (Field field : found.fields()) {
            field.warnings()
                    .forEach(text -> warn.accept(
                            sheet.origin() + ", column " + field.column().name() + ": " + text));
        }
    }

    /** Reads a large and plain file without a scan. Otherwise nothing has changed. */
    private boolean readAtOnce(Currencies currencies) {
        TableMapping mapping = source.mapping();
        boolean unmapped = mapping.formats().equals(Formats.NONE)
                && mapping.columns().isEmpty()
                && mapping.codes().isEmpty()
                && mapping.constants().isEmpty();
        TableSchema table = source.table();
        if (!unmapped || !(sheet instanceof DelimitedSheet csv) || !csv.readAtOnce(table, intake)) {
            return false;
        }
        // No row names a currency, so the first says all that there is to know of them.
        intake.firstRow(table).ifPresent(row -> currencies.take(table, row, row.origin()));
        return true;
    }

    /** A separator may end the header alone, or every row; one that ends only some rows may have shifted their cells. */
    private int width(Header found) {
        int size = found.names().size();
        int named = size;
        while (named > 0 && found.names().get(named - 1).isEmpty()) {
            named--;
        }
        if (sheet instanceof DelimitedSheet && commonWidth > size) {
            warn.accept(sheet.origin() + ": every row has more separators than the header; check that no cell"
                    + " holds one outside quotes");
        }
        return commonWidth >= named && commonWidth > 0 ? commonWidth : size;
    }

    private void take(Line line, Header found, Titles titles, RowReader rows) {
        List<String> texts = new ArrayList<>(line.cells().size());
        int filled = 0;
        for (Cell cell : line.cells()) {
            String text = Texts.clean(cell.text());
            texts.add(text);
            filled += text.isEmpty() ? 0 : 1;
        }
        if (!(sheet instanceof DelimitedSheet)) {
            hash(line);
        }
        if (!below) {
            below = line.origin().equals(found.origin());
            if (!below && filled > 0) {
                titles.add(Header.namesIn(line), line.origin());
            }
        } else if (found.names().isEmpty() || (filled > 0 && !isLayout(texts, found))) {
            for (int place = filledPlaces.nextClearBit(0);
                    place < texts.size();
                    place = filledPlaces.nextClearBit(place + 1)) {
                filledPlaces.set(place, !texts.get(place).isEmpty());
            }
            rows.read(line, texts);
        }
    }

    private boolean isLayout(List<String> texts, Header found) {
        return !sheet.hasNamedCells()
                && (found.isRepeatedBy(texts)
                        || isRule(texts)
                        || (texts.size() == 1
                                && found.names().size() > 1
                                && REMARK.matcher(texts.get(0)).matches()));
    }

    /** The line that a database draws under a header. */
    private static boolean isRule(List<String> texts) {
        return texts.size() > 1
                && texts.get(0).length() > 2
                && !Character.isLetterOrDigit(texts.get(0).charAt(0))
                && texts.stream().allMatch(text -> RULE.matcher(text).matches());
    }

    private void hash(Line line) {
        StringBuilder text = new StringBuilder();
        for (Cell cell : line.cells()) {
            text.append(cell.kind().name().charAt(0))
                    .append(cell.text().length())
                    .append(':')
                    .append(cell.text());
        }
        intake.hash(text.toString());
    }

    private void giveUp(InputException failure) {
        intake.faults().addAll(failure);
        intake.unreadable(source.table());
    }
}
