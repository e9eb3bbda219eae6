package eu.ownfunds.input.document;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A table of a document as a {@link Sheet}: a header of every key that any row has, and then the rows. */
public final class DocumentSheet implements Sheet {
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("-?[0-9.]++,[0-9]{1,2}|-?[0-9]{1,3}(\\.[0-9]{3}){2,6}");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Cell NESTED = new Cell(Cell.Kind.FAULT, "expected one value, not a list or a map");

    private final String name;
    private final Origin origin;
    private final Iterable<Node> rows;
    private final boolean yaml;
    private final List<Cell> header = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> columns = new HashSet<>();
    private final Map<String, Boolean> tableKeys = new HashMap<>();
    private boolean surveyed;
    private boolean decimalCommas;

    public DocumentSheet(String source, String name, int line, Iterable<Node> rows) {
        this.name = name;
        this.origin = new Origin(source + ", table " + name, 0, line);
        this.rows = rows;
        this.yaml = !source.toLowerCase(Locale.ROOT).endsWith(".json");
    }

    /** The rows of a table that is given as one value: a list, a row on its own, or nothing. */
    public static List<Node> rowsOf(String name, Node node) {
        if (node instanceof Node.Items list) {
            return list.items();
        }
        TableSchema table = Tables.named(name).orElse(null);
        if (node instanceof Node.Fields map && table != null && isPairs(table, map)) {
            return map.fields().entrySet().stream()
                    .map(entry -> pair(table, entry.getKey(), entry.getValue()))
                    .toList();
        }
        return node instanceof Node.Text text && text.text().isEmpty() ? List.of() : List.of(node);
    }

    /** A table that is little more than a key and a value may be a map: "capital: {goodwill: 10}". */
    private static boolean isPairs(TableSchema table, Node.Fields map) {
        return table.key().equals(table.columns().subList(0, 1))
                && table.columns().size() <= 3
                && map.fields().keySet().stream()
                        .noneMatch(key -> table.column(key).isPresent());
    }

    private static Node pair(TableSchema table, String key, Node value) {
        Map<String, Node> fields = new LinkedHashMap<>();
        fields.put(table.columns().get(0).name(), new Node.Text(key, value.line()));
        fields.put(table.columns().get(1).name(), value);
        return new Node.Fields(fields, value.line());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public boolean hasNamedCells() {
        return true;
    }

    @Override
    public void scan(Consumer<Line> reader) {
        if (!surveyed) {
            survey();
        }
        if (header.isEmpty()) {
            return;
        }
        reader.accept(new Line(origin, Collections.unmodifiableList(header)));
        int index = 0;
        for (Node row : rows) {
            List<Cell> cells = new ArrayList<>();
            ((Node.Fields) row).fields().forEach((key, value) -> {
                int place = Objects.requireNonNull(places.get(key));
                while (cells.size() <= place) {
                    cells.add(Cell.ABSENT);
                }
                cells.set(place, cellOf(value));
            });
            reader.accept(new Line(originOf(row, ++index), cells));
        }
    }

    private Cell cellOf(Node value) {
        if (!(value instanceof Node.Text text)) {
            return NESTED;
        }
        // Beside 1.234,56 a bare 1.500 is not surely one and a half, so its column decides.
        boolean sure = text.number()
                && !(decimalCommas && MAYBE_THOUSANDS.matcher(text.text()).matches());
        return new Cell(sure ? Cell.Kind.NUMBER : Cell.Kind.TEXT, text.text());
    }

    private void survey() {
        header.clear();
        places.clear();
        Tables.named(name)
                .ifPresent(table -> table.columns().forEach(column -> columns.add(Words.fold(column.name()))));
        List<InputFault> faults = new ArrayList<>();
        Map<String, Integer> folded = new HashMap<>();
        int index = 0;
        for (Node row : rows) {
            Origin place = originOf(row, ++index);
            if (row instanceof Node.Fields map) {
                survey(map, place, folded, faults);
            } else {
                faults.add(new InputFault(
                        place, "", "", "expected a row: column names, each with its value", FaultCode.BAD_ROW));
            }
            if (!InputException.hasRoom(faults.size())) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults, faults.size());
        }
        surveyed = true;
    }

    private void survey(Node.Fields row, Origin place, Map<String, Integer> folded, List<InputFault> faults) {
        BitSet given = new BitSet();
        row.fields().forEach((key, value) -> {
            int column = placeOf(key, place, folded);
            if (given.get(column)) {
                faults.add(new InputFault(
                        place,
                        key,
                        "",
                        "the column " + header.get(column).text() + " is there twice",
                        FaultCode.DUPLICATE));
            }
            given.set(column);
            if (value instanceof Node.Text text) {
                decimalCommas |= yaml
                        && !text.number()
                        && DECIMAL_COMMA.matcher(text.text()).matches();
            } else if (tableKeys.computeIfAbsent(
                    key, unused -> Tables.named(key).isPresent() && !isColumn(key))) {
                faults.add(new InputFault(
                        place,
                        key,
                        "",
                        "expected " + key + " as a table of its own, not inside a row",
                        FaultCode.BAD_ROW));
            }
        });
    }

    private boolean isColumn(String key) {
        return columns.contains(Words.fold(key));
    }

    /** Keys that differ only in case or spacing, from row to row, are one column. */
    private int placeOf(String key, Origin row, Map<String, Integer> folded) {
        Integer place = places.get(key);
        if (place == null) {
            if (places.size() >= Limits.COLUMNS || key.length() > Documents.LONGEST_KEY) {
                String cause = "the table has more than " + Limits.COLUMNS + " columns, or a name of over "
                        + Documents.LONGEST_KEY + " characters, which are the limits";
                throw new InputException(List.of(new InputFault(row, "", "", cause)), 1);
            }
            place = folded.computeIfAbsent(isColumn(key) ? Words.fold(key) : " " + key, unused -> header.size());
            if (place == header.size()) {
                header.add(Cell.of(key));
            }
            places.put(key, place);
        }
        return place;
    }

    private Origin originOf(Node row, int index) {
        return new Origin(origin.source(), index, row.line());
    }
}
