package eu.ownfunds.input.sheet;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Currencies;
import eu.ownfunds.input.values.CurrencySigns;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.OwnColumn;
import eu.ownfunds.input.values.Scales;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The second scan of a sheet, which turns each line below the header into a row or into faults. */
public final class RowReader {
    private static final Set<String> NAMES_FOR_CURRENCY = Set.of(
            "ccy", "ccycode", "cur", "curr", "currencycode", "währung", "waehrung", "devise", "divisa", "valuta");
    private static final int MOST_SHAPES = 10_000;

    private final Sheet sheet;
    private final TableSchema table;
    private final Header header;
    private final List<Field> fields;
    private final List<OwnColumn> unplain;
    private final Intake intake;
    private final Faults faults;
    private final Currencies currencies;
    private final Map<ColumnSchema, Object> constants = new LinkedHashMap<>();
    private final @Nullable Totals totals;
    private final Map<BitSet, Shape> shapes = new HashMap<>();
    private final Set<Field> reported = new HashSet<>();
    private final Set<String> currenciesRead = new TreeSet<>();
    private final BitSet all = new BitSet();
    private final String currency;
    private final int width;
    private int strayCurrency;
    private boolean started;

    /** What follows from the columns that a row has. */
    private record Shape(BitSet given, boolean complete, List<Integer> unknownPlaces, List<String> unknownNames) {}

    /** Every line of a CSV file must have {@code width} cells. */
    RowReader(
            TableSource source,
            Header header,
            List<OwnColumn> ownColumns,
            int width,
            Intake intake,
            Currencies currencies) {
        this.sheet = source.sheet();
        this.table = source.table();
        this.header = header;
        this.fields = header.fields();
        this.unplain = ownColumns.stream()
                .filter(column -> !column.isPlain() && !header.names().contains(plainName(column)))
                .toList();
        this.width = width;
        this.intake = intake;
        this.faults = intake.faults();
        this.currencies = currencies;
        this.totals = source.mapping().formats().mayHaveTotals() ? new Totals(table, header, faults) : null;
        source.mapping().constants().forEach(this::addConstant);
        this.currency = CurrencySigns.code(
                Optional.ofNullable(source.mapping().constants().get("currency"))
                        .filter(code -> !code.isEmpty())
                        .orElse(currencies.reporting()));
        this.strayCurrency = source.mapping().constants().containsKey("currency") ? -1 : strayCurrency();
        all.set(0, header.names().size());
        if (!sheet.hasNamedCells()) {
            shapeOf(all, header.origin());
        }
    }

    private void addConstant(String name, String text) {
        ColumnSchema column = table.column(name).orElseThrow();
        try {
            if (!text.isEmpty()) {
                constants.put(column, Field.plainValue(column, text));
            }
        } catch (BadCell e) {
            throw new IllegalStateException("a mapping's constants are checked as it is read", e);
        }
    }

    /** The place of an unknown column that seems to give the currency of the amounts, or -1. */
    private int strayCurrency() {
        if (Currencies.columnOf(table).isEmpty()
                || fields.stream().anyMatch(Field::isCurrency)
                || fields.stream().noneMatch(field -> field.type() == Money.class)) {
            return -1;
        }
        return header.unknownPlaces().stream()
                .filter(place ->
                        NAMES_FOR_CURRENCY.contains(Texts.fold(header.names().get(place))))
                .findFirst()
                .orElse(-1);
    }

    public static boolean mayNameCurrency(String column) {
        return NAMES_FOR_CURRENCY.contains(Texts.fold(column));
    }

    /** The currencies of the sound rows. */
    Set<String> currenciesRead() {
        return currenciesRead;
    }

    private String plainName(OwnColumn column) {
        return Extra.plainFormOf(header.names().get(column.place()));
    }

    /** A column whose one fault has been listed already. */
    void silence(Field field) {
        reported.add(field);
    }

    /** Takes a line that holds something, with the cleaned text of each cell. */
    void read(Line line, List<String> texts) {
        Origin origin = line.origin();
        Shape shape = shapeOf(sheet.hasNamedCells() ? givenIn(line) : all, origin);
        RowCells cells = new RowCells(fields, line, texts, currency);
        if (!isData(cells, texts, shape)) {
            return;
        }
        long before = faults.count();
        boolean fits = fits(texts, origin, shape);
        if (fits && !cells.isSound()) {
            report(cells, shape);
        }
        checkCurrency(texts, origin);
        if (fits && shape.complete() && cells.isSound() && faults.count() == before) {
            currenciesRead.add(cells.currency());
            Object builder = table.newRow(origin);
            constants.forEach((column, value) -> column.set(builder, value));
            for (int index = 0; index < fields.size(); index++) {
                Object value = cells.value(index);
                if (value != null) {
                    fields.get(index).column().set(builder, value);
                }
            }
            intake.add(
                    table,
                    currencies.take(
                            table, table.finish(builder, extraOf(line, texts, shape, cells.currency())), origin));
        } else {
            reject(cells, fits);
        }
    }

    private boolean isData(RowCells cells, List<String> texts, Shape shape) {
        boolean first = !started;
        started = true;
        if (first && !sheet.hasNamedCells() && !cells.isSound() && isOfUnits(cells)) {
            faults.add(
                    FaultCode.UNCLEAR_FORMAT,
                    cells.origin(),
                    "this looks like a row of units; delete it and, unless the amounts are in whole " + currency + ", "
                            + Formats.advice("unit: 1000"));
            return false;
        }
        return !shape.complete() || totals == null || totals.isData(cells, texts);
    }

    /** Something stands above numbers, such as EUR or %, and nothing above any other column. */
    private boolean isOfUnits(RowCells cells) {
        boolean any = false;
        for (int index = 0; index < fields.size(); index++) {
            String text = cells.text(index);
            if (!text.isEmpty() && (!fields.get(index).isNumeric() || cells.value(index) != null)) {
                return false;
            }
            any |= text.equals("%")
                    || text.equals("-")
                    || CurrencySigns.isOne(text.split("[ ']", 2)[0])
                    || Scales.in(text).isPresent();
        }
        return any;
    }

    private BitSet givenIn(Line line) {
        BitSet given = new BitSet();
        for (int place = 0; place < line.cells().size(); place++) {
            given.set(place, line.cells().get(place).kind() != Cell.Kind.ABSENT);
        }
        return given;
    }

    private Shape shapeOf(BitSet given, Origin origin) {
        Shape shape = shapes.get(given);
        if (shape == null) {
            List<Integer> unknown =
                    header.unknownPlaces().stream().filter(given::get).toList();
            List<String> names =
                    new ArrayList<>(unknown.stream().map(header.names()::get).toList());
            unplain.stream()
                    .filter(column -> given.get(column.place()))
                    .forEach(column -> names.add(plainName(column)));
            shape = new Shape(given, header.check(given, origin, intake), unknown, List.copyOf(names));
            if (!shape.complete()) {
                intake.unreadable(table);
            }
            if (shapes.size() < MOST_SHAPES) {
                shapes.put(given, shape);
            }
        }
        return shape;
    }

    /** A line with too few or too many cells has lost one or has a stray separator: its cells may be misplaced. */
    private boolean fits(List<String> texts, Origin origin, Shape shape) {
        int named = header.names().size();
        if (sheet instanceof DelimitedSheet csv
                && (texts.size() != width || (width > named && !isEmptyFrom(texts, named)))) {
            if (shape.complete()) {
                faults.add(
                        FaultCode.BAD_ROW,
                        origin,
                        "the row has " + texts.size() + " cells and the header " + named
                                + (texts.size() > named
                                        ? "; a cell that holds " + csv.separatorName() + " must be in quotes"
                                        : ""));
            }
            return false;
        }
        for (int place : header.unnamedPlaces()) {
            checkUnnamed(texts, place, origin);
        }
        for (int place = named; place < texts.size(); place++) {
            checkUnnamed(texts, place, origin);
        }
        return true;
    }

    /** A nameless first column is the row number that pandas and R write. */
    private void checkUnnamed(List<String> texts, int place, Origin origin) {
        String text = place < texts.size() ? texts.get(place) : "";
        if (!text.isEmpty() && !(place == 0 && Texts.isDigits(text, 0, text.length()))) {
            faults.add(
                    FaultCode.UNKNOWN_COLUMN,
                    origin,
                    String.valueOf(place + 1),
                    text,
                    "expected nothing, since the column has no name");
        }
    }

    private static boolean isEmptyFrom(List<String> texts, int start) {
        return texts.subList(start, texts.size()).stream().allMatch(String::isEmpty);
    }

    private void report(RowCells cells, Shape shape) {
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            BadCell fault = cells.fault(index);
            if (fault != null && shape.given().get(field.place()) && (!fault.isOfColumn() || reported.add(field))) {
                faults.add(
                        codeOf(fault, cells.text(index)),
                        cells.origin(),
                        field.column().name(),
                        cells.text(index),
                        String.valueOf(fault.getMessage()));
            }
        }
    }

    private static FaultCode codeOf(BadCell fault, String text) {
        if (fault.isOfColumn()) {
            return FaultCode.UNCLEAR_FORMAT;
        }
        return text.isEmpty() ? FaultCode.MISSING_VALUE : FaultCode.BAD_VALUE;
    }

    private void checkCurrency(List<String> texts, Origin origin) {
        String text = strayCurrency >= 0 && strayCurrency < texts.size() ? texts.get(strayCurrency) : "";
        if (!text.isEmpty() && CurrencySigns.isOne(text) && !CurrencySigns.fits(text, currency)) {
            faults.add(
                    FaultCode.UNCLEAR_FORMAT,
                    origin,
                    header.names().get(strayCurrency),
                    text,
                    "if the row's amounts are in this currency, name the column currency; if they are in " + currency
                            + " already, add an empty column currency");
            strayCurrency = -1;
        }
    }

    private Extra extraOf(Line line, List<String> texts, Shape shape, String rowCurrency) {
        if (shape.unknownPlaces().isEmpty()) {
            return Extra.NONE;
        }
        List<String> cells = new ArrayList<>(shape.unknownPlaces().size());
        for (int place : shape.unknownPlaces()) {
            boolean empty = place >= texts.size()
                    || line.cells().get(place).kind() == Cell.Kind.FAULT
                    || texts.get(place).equals("NULL");
            cells.add(empty ? "" : texts.get(place));
        }
        for (OwnColumn column : unplain) {
            int place = column.place();
            if (shape.given().get(place)) {
                cells.add(
                        place < texts.size()
                                ? column.plainForm(line.cells().get(place).kind(), texts.get(place), rowCurrency)
                                : "");
            }
        }
        return Extra.of(shape.unknownNames(), cells);
    }

    /** A faulty row still has its key and its references, so that other rows are blamed neither too much nor too little. */
    private void reject(RowCells cells, boolean fits) {
        Map<ColumnSchema, String> texts = new HashMap<>();
        for (int index = 0; index < fields.size(); index++) {
            ColumnSchema column = fields.get(index).column();
            texts.put(column, cells.text(index));
            if (fits && !column.refersTo().isEmpty() && cells.value(index) instanceof String id) {
                intake.refers(column, id, cells.origin());
            }
        }
        intake.rejected(
                table,
                table.key().stream().filter(texts::containsKey).map(texts::get).toList(),
                cells.origin());
    }

    /** Called after the last line. */
    void finish(Consumer<String> warn) {
        if (totals != null) {
            totals.finish(warn);
        }
    }
}
