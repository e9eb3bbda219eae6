package eu.ownfunds.spark;

import eu.ownfunds.TextTable;
import eu.ownfunds.TextTable.Stored;
import eu.ownfunds.errors.InputException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * One DataFrame, read through once.
 *
 * @param entries the bytes of each {@link Entry} of a table of the loan book; null for any other table
 * @param held the rows of a table outside the loan book
 * @param rows how many there are in {@code entries}
 * @param hash the sum of their {@linkplain Entry#hash hashes}
 */
record Frame(TextTable form, @Nullable JavaRDD<byte[]> entries, List<Entry> held, long rows, BigInteger hash) {
    /** What one of the DataFrame's own partitions holds. */
    private record Census(long rows, BigInteger hash, boolean pointProven) implements Serializable {}

    /** Takes the table's place among all. One that ownfunds does not know is not read. */
    static Frame read(int place, String name, Dataset<Row> data) {
        List<Stored> columns = Stream.of(data.schema().fields())
                .map(field -> Columns.storedAs(field.dataType()))
                .toList();
        TextTable form = TextTable.of(name, List.of(data.schema().fieldNames()), columns);
        if (!TextTable.isKnown(name)) {
            return new Frame(form, null, List.of(), 0, BigInteger.ZERO);
        }
        Dataset<Row> texts = asTexts(data, columns);
        return form.ofTheBook() ? spread(place, form, texts.javaRDD()) : held(place, form, texts.collectAsList());
    }

    /** The columns are taken by their places, since a name may hold a dot, or be there twice. */
    private static Dataset<Row> asTexts(Dataset<Row> data, List<Stored> columns) {
        String[] names = new String[columns.size()];
        Arrays.setAll(names, place -> "c" + place);
        Column[] texts = new Column[names.length];
        Arrays.setAll(texts, place -> Columns.asText(columns.get(place), functions.col(names[place])));
        return data.toDF(names).select(texts);
    }

    private static List<String> valuesOf(Row row) {
        List<String> values = new ArrayList<>(row.length());
        for (int place = 0; place < row.length(); place++) {
            values.add(row.isNullAt(place) ? "" : row.getString(place));
        }
        return values;
    }

    private static Frame held(int place, TextTable form, List<Row> rows) {
        List<Entry> entries = new ArrayList<>();
        rows.forEach(row -> entries.add(new Entry(place, entries.size() + 1, valuesOf(row))));
        boolean proven = entries.stream().anyMatch(entry -> form.isPointProvenBy(entry.values()));
        return new Frame(form.withPoint(proven), null, entries, 0, BigInteger.ZERO);
    }

    private static Frame spread(int place, TextTable form, JavaRDD<Row> rows) {
        List<Census> found = rows
                .mapPartitions(partition -> List.of(SerializationUtils.serialize(census(place, form, partition)))
                        .iterator())
                .collect()
                .stream()
                .map(SerializationUtils::<Census>deserialize)
                .toList();
        long[] before = new long[found.size() + 1];
        for (int index = 0; index < found.size(); index++) {
            before[index + 1] = before[index] + found.get(index).rows();
        }
        if (before[found.size()] > Integer.MAX_VALUE) {
            throw InputException.of(
                    form.name(), "the table has more than " + Integer.MAX_VALUE + " rows, which is the limit");
        }
        return new Frame(
                form.withPoint(found.stream().anyMatch(Census::pointProven)),
                rows.mapPartitionsWithIndex(
                        (index, partition) -> numbered(place, (int) before[index], partition), false),
                List.of(),
                before[found.size()],
                found.stream().map(Census::hash).reduce(BigInteger.ZERO, BigInteger::add));
    }

    private static Census census(int place, TextTable form, Iterator<Row> rows) {
        long count = 0;
        BigInteger hash = BigInteger.ZERO;
        boolean proven = false;
        for (; rows.hasNext(); count++) {
            List<String> values = valuesOf(rows.next());
            hash = hash.add(new Entry(place, 0, values).hash());
            proven = proven || form.isPointProvenBy(values);
        }
        return new Census(count, hash, proven);
    }

    private static Iterator<byte[]> numbered(int place, int before, Iterator<Row> rows) {
        int[] last = {before};
        return Mapped.of(rows, row -> new Entry(place, ++last[0], valuesOf(row)).bytes());
    }
}
