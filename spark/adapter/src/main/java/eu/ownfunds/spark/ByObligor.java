package eu.ownfunds.spark;

import eu.ownfunds.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Partitions the loan book by obligor, in two steps. All rows with one {@code exposure_id} first become a bundle, and the
 * bundle then goes where its obligor does. So a duplicate always meets its twin, and the reader of one partition finds
 * every fault that the reader of the whole book would.
 */
final class ByObligor extends Partitioner {
    private static final long serialVersionUID = 1;

    private final List<TextTable> tables;
    private final int parts;

    private ByObligor(List<TextTable> tables, int parts) {
        this.tables = tables;
        this.parts = parts;
    }

    /** The bundles of each partition, in the order of their exposures in the input. */
    static JavaRDD<byte[][]> split(JavaRDD<byte[]> entries, List<TextTable> tables, int parts) {
        ByObligor partitioner = new ByObligor(tables, parts);
        return entries.mapPartitionsToPair(partitioner::byExposure)
                .groupByKey(parts)
                .mapPartitionsToPair(partitioner::placed)
                .repartitionAndSortWithinPartitions(partitioner)
                .values();
    }

    @Override
    public int numPartitions() {
        return parts;
    }

    /** A key has the partition in its upper half, and the row in its lower. */
    @Override
    public int getPartition(Object key) {
        return (int) ((Long) key >>> Integer.SIZE);
    }

    private Iterator<Tuple2<String, byte[]>> byExposure(Iterator<byte[]> entries) {
        Function<Entry, String> exposures = idsIn("exposure_id");
        return Mapped.of(entries, bytes -> {
            Entry entry = Entry.of(bytes);
            String id = exposures.apply(entry);
            // No id starts with a space. Rows without one must not all gather in one bundle.
            return new Tuple2<>(id.isEmpty() ? " " + entry.row() : id, bytes);
        });
    }

    private Iterator<Tuple2<Long, byte[][]>> placed(Iterator<Tuple2<String, Iterable<byte[]>>> bundles) {
        Function<Entry, String> obligors = idsIn("obligor_id");
        return Mapped.of(bundles, bundle -> {
            List<Entry> entries = new ArrayList<>();
            bundle._2().forEach(bytes -> entries.add(Entry.of(bytes)));
            entries.sort(Comparator.comparing(
                            (Entry entry) -> !tables.get(entry.table()).holdsExposures())
                    .thenComparingInt(Entry::table)
                    .thenComparingInt(Entry::row));
            String obligor = obligors.apply(entries.get(0));
            long part = Math.floorMod((obligor.isEmpty() ? bundle._1() : obligor).hashCode(), parts);
            return new Tuple2<>(
                    (part << Integer.SIZE) | entries.get(0).row(),
                    entries.stream().map(Entry::bytes).toArray(byte[][]::new));
        });
    }

    private Function<Entry, String> idsIn(String column) {
        List<Function<List<String>, String>> readers =
                tables.stream().map(table -> table.ids(column)).toList();
        return entry -> readers.get(entry.table()).apply(entry.values());
    }
}
