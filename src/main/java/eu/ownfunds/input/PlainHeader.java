package eu.ownfunds.input;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.store.RowCodec;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The header of a file for the {@link FastLane}: where each column is, counting cells from 0.
 *
 * @param key the cell that is the row's key, or {@link #ABSENT}
 * @param link the cell that is the row's link, or {@link #ABSENT}
 * @param others the other known columns
 * @param required the cells that cannot be empty
 * @param extras the cells of unknown columns, which have the {@code extraNames}
 */
record PlainHeader(
        int cells,
        int key,
        int link,
        List<Known> others,
        List<Integer> required,
        List<Integer> extras,
        List<String> extraNames) {
    static final int ABSENT = -1;

    /** A known column, with its cell in the file and its place in the table. */
    record Known(int cell, int place, ColumnSchema column) {}

    static PlainHeader of(PlainLine line, TableSchema table) throws Doubt {
        List<String> names =
                IntStream.range(0, line.cells()).mapToObj(line::text).toList();
        Doubt.unless(names.stream().allMatch(name -> name.matches("[\\p{L}\\p{N}_ -]+")), "an unusual name");
        Doubt.unless(names.stream().map(Words::fold).distinct().count() == names.size(), "a column twice");
        Map<Integer, Known> known = new TreeMap<>();
        List<Integer> extras = new ArrayList<>();
        for (int cell = 0; cell < names.size(); cell++) {
            ColumnSchema column = table.column(names.get(cell)).orElse(null);
            if (column == null) {
                extras.add(cell);
            } else {
                Doubt.unless(!column.description().equals(Column.CURRENCY), "amounts in several currencies");
                int place = table.columns().indexOf(column);
                known.put(place, new Known(cell, place, column));
            }
        }
        List<String> extraNames = List.copyOf(extras.stream().map(names::get).toList());
        List<ColumnSchema> absent = new ArrayList<>(table.columns());
        known.values().forEach(each -> absent.remove(each.column()));
        Doubt.unless(absent.stream().noneMatch(ColumnSchema::required), "a missing column");
        List<String> absentNames = absent.stream().map(ColumnSchema::name).toList();
        Doubt.unless(
                extraNames.stream()
                        .allMatch(name -> Names.nearest(name, absentNames).isEmpty()),
                "a misspelling");

        RowCodec codec = table.codec();
        Doubt.unless(table.key().isEmpty() || codec.keyPlace() != ABSENT, "a key that is not one text");
        List<Integer> required = known.values().stream()
                .filter(each -> each.column().required())
                .map(Known::cell)
                .toList();
        int key = cellOf(known.get(codec.keyPlace()));
        int link = cellOf(known.get(codec.linkPlace()));
        known.keySet().removeAll(List.of(codec.keyPlace(), codec.linkPlace()));
        return new PlainHeader(names.size(), key, link, List.copyOf(known.values()), required, extras, extraNames);
    }

    private static int cellOf(@Nullable Known column) {
        return column == null ? ABSENT : column.cell();
    }
}
