package eu.ownfunds.input.csv;

import eu.ownfunds.dataset.Intake;
import eu.ownfunds.dataset.RowTraits;
import eu.ownfunds.dataset.store.RowCodec;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.input.mapping.TableMapping;
import eu.ownfunds.input.sheet.Header;
import eu.ownfunds.input.sheet.RowReader;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.schema.TableSchema;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;

/** The header of a file for the {@link FastLane}. The general reader's {@link Header} decides what each name means. */
final class PlainHeader {
    private final TableSchema table;
    private final Header header;
    private final List<String> extraNames;
    private final boolean needsRows;

    PlainHeader(PlainLine line, TableSchema table, String source) throws NotPlain {
        List<Cell> cells = IntStream.range(0, line.cells())
                .mapToObj(cell -> Cell.of(line.text(cell)))
                .toList();
        this.table = table;
        this.header = new Header(table, TableMapping.of(Formats.NONE), new Line(new Origin(source, 1, 0), cells), true);
        this.extraNames = List.copyOf(
                header.unknownPlaces().stream().map(header.names()::get).toList());
        Intake trial = new Intake(source);
        NotPlain.unless(enter(trial) && trial.faults().count() == 0, "a faulty header");
        NotPlain.unless(cells.size() <= Limits.COLUMNS && header.unnamedPlaces().isEmpty(), "a column without a name");
        NotPlain.unless(header.names().stream().noneMatch(name -> name.matches(".*[;|].*")), "another separator");
        NotPlain.unless(
                header.fields().stream().noneMatch(Field::isCurrency)
                        && extraNames.stream().noneMatch(RowReader::mayNameCurrency),
                "amounts in several currencies");
        NotPlain.unless(
                header.fields().stream()
                        .filter(field -> field.type() == Money.class)
                        .map(field -> header.names().get(field.place()))
                        .noneMatch(name -> name.matches(".*\\p{Sc}.*")),
                "a currency in a column's name");
        NotPlain.unless(table.key().isEmpty() || RowCodec.of(table).keyPlace() >= 0, "a key that is not one text");
        this.needsRows = !isAlikeForEveryRow();
    }

    /** Notes the header's faults and unknown columns, and says whether every required one is there. */
    boolean enter(Intake intake) {
        BitSet all = new BitSet();
        all.set(0, cells());
        return header.check(all, header.origin(), intake);
    }

    /**
     * Puts the questions that each row must answer to a row that has only the columns which the file lacks. If they
     * need no other column, they have the same answers for every row of the file.
     */
    private boolean isAlikeForEveryRow() {
        Set<String> given = new HashSet<>(List.of("origin", "extra"));
        header.fields().forEach(field -> given.add(field.column().getter().getName()));
        InvocationHandler absentOnly = (proxy, method, arguments) -> {
            if (given.contains(method.getName()) || method.getDeclaringClass() == Object.class) {
                throw new NoSuchElementException(method.getName());
            }
            return method.isDefault() ? InvocationHandler.invokeDefault(proxy, method, arguments) : null;
        };
        Row anyRow =
                (Row) Proxy.newProxyInstance(table.type().getClassLoader(), new Class<?>[] {table.type()}, absentOnly);
        List<String> contradictions = new ArrayList<>();
        RowTraits traits = new RowTraits();
        try {
            anyRow.contradictions((column, cause) -> contradictions.add(cause));
            traits.noteKnownColumns(anyRow);
        } catch (NoSuchElementException dependsOnTheRow) {
            return false;
        }
        return contradictions.isEmpty() && traits.shorthandTables().isEmpty() && !traits.hasExpectedLoss();
    }

    /** Whether each row must be built, to ask it for its contradictions and its {@link RowTraits}. */
    boolean needsRows() {
        return needsRows;
    }

    TableSchema table() {
        return table;
    }

    int cells() {
        return header.names().size();
    }

    List<Field> fields() {
        return header.fields();
    }

    List<Integer> extraCells() {
        return header.unknownPlaces();
    }

    List<String> extraNames() {
        return extraNames;
    }
}
