package eu.ownfunds.projection;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.ResultListener;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The classifications of the start that the rules would derive anew, and differently, on a later day. It listens to the
 * start's run, and then writes them into the book's rows, on any number of threads.
 */
final class HeldDates implements ResultListener {
    private static final int BUCKETS = 1 << 18;
    private static final int BESIDE_THE_ID = 2 * Integer.BYTES;

    private final LocalDate start;
    // Each bucket packs its entries as length, id, day. A map of objects would take six times the memory.
    private final byte[] @Nullable [] buckets = new byte[BUCKETS][];
    private long derived;

    HeldDates(LocalDate start) {
        this.start = start;
    }

    @Override
    public void onExposure(ExposureResult result) {
        result.nonPerformingSince().ifPresent(since -> {
            Exposure row = ((Outcome) result.trace().fact()).exposure();
            boolean given = since.equals(row.npeDate());
            if (!given) {
                derived++;
            }
            if (!given || hasPastCure(row)) {
                put(row.exposureId(), since);
            }
        });
    }

    /** How many dates are not the institution's own. */
    long derived() {
        return derived;
    }

    /** The batch with each held date as its exposure's {@code npe_date}. */
    List<Row> writtenInto(List<Row> batch) {
        return batch.stream()
                .map(row -> row instanceof Exposure exposure ? held(exposure) : row)
                .toList();
    }

    private Row held(Exposure row) {
        LocalDate since = get(row.exposureId());
        if (since == null) {
            return row;
        }
        // A cure that left it non-performing at the start is spent. Tested again on a later day, it could pass.
        return Exposure.builder()
                .from(row)
                .npeDate(since)
                .cureDate(hasPastCure(row) ? null : row.cureDate())
                .build();
    }

    private boolean hasPastCure(Exposure row) {
        LocalDate cured = row.cureDate();
        return cured != null && !cured.isAfter(start);
    }

    private void put(String id, LocalDate since) {
        byte[] key = id.getBytes(StandardCharsets.UTF_8);
        byte[] earlier = Objects.requireNonNullElse(buckets[bucketOf(id)], new byte[0]);
        buckets[bucketOf(id)] = ByteBuffer.allocate(earlier.length + key.length + BESIDE_THE_ID)
                .put(earlier)
                .putInt(key.length)
                .put(key)
                .putInt(Math.toIntExact(since.toEpochDay()))
                .array();
    }

    private @Nullable LocalDate get(String id) {
        byte[] bucket = buckets[bucketOf(id)];
        if (bucket == null) {
            return null;
        }
        byte[] key = id.getBytes(StandardCharsets.UTF_8);
        ByteBuffer entries = ByteBuffer.wrap(bucket);
        while (entries.hasRemaining()) {
            int length = entries.getInt();
            int from = entries.position();
            int day = entries.position(from + length).getInt();
            if (Arrays.equals(bucket, from, from + length, key, 0, key.length)) {
                return LocalDate.ofEpochDay(day);
            }
        }
        return null;
    }

    private static int bucketOf(String id) {
        return Math.floorMod(id.hashCode(), BUCKETS);
    }
}
