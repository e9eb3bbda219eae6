package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ExposureDetail;
import eu.ownfunds.facts.exposures.Forbearance;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The loan book in batches of whole obligors, each obligor where its first exposure stood in the input. */
public final class Batches implements Iterable<List<Row>> {
    /** Sessions of this many exposures are the fastest: smaller ones cost more to start, larger ones to index. */
    private static final int EXPOSURES_PER_BATCH = 128;

    private final Exposure[] exposures;
    private final Map<String, List<ExposureDetail>> details;
    private final int[] starts;
    private final UnaryOperator<List<Row>> revision;

    Batches(List<Exposure> unordered, List<ExposureDetail> detailRows) {
        this.exposures = byObligor(unordered);
        this.details = new HashMap<>();
        this.starts = starts();
        this.revision = UnaryOperator.identity();
        detailRows.forEach(detail -> details.computeIfAbsent(detail.exposureId(), unused -> new ArrayList<>(1))
                .add(detail));
    }

    Batches(Batches book, UnaryOperator<List<Row>> revision) {
        this.exposures = book.exposures;
        this.details = book.details;
        this.starts = book.starts;
        this.revision = rows -> revision.apply(book.revision.apply(rows));
    }

    private static Exposure[] byObligor(List<Exposure> exposures) {
        Map<String, Integer> firstPlaces = new HashMap<>();
        long[] order = new long[exposures.size()];
        for (int place = 0; place < order.length; place++) {
            String obligor = exposures.get(place).obligorId();
            Integer first = obligor == null ? null : firstPlaces.putIfAbsent(obligor, place);
            order[place] = (long) (first == null ? place : first) << Integer.SIZE | place;
        }
        Arrays.sort(order);
        return Arrays.stream(order)
                .mapToObj(entry -> exposures.get((int) entry))
                .toArray(Exposure[]::new);
    }

    public long exposures() {
        return exposures.length;
    }

    /** The tables of which the batches hold rows. */
    public Set<Class<? extends Row>> tables() {
        Set<Class<? extends Row>> tables = new HashSet<>(List.of(Exposure.class));
        details.values().forEach(rows -> rows.forEach(row -> tables.add(row.getClass())));
        for (Exposure exposure : exposures) {
            if (exposure.protectionKind() != null) {
                tables.add(Protection.class);
            }
            if (exposure.forbearanceDate() != null) {
                tables.add(Forbearance.class);
            }
        }
        return tables;
    }

    public boolean hasExpectedLoss() {
        return Arrays.stream(exposures)
                .anyMatch(exposure -> exposure.expectedLoss().isPositive());
    }

    /** A warning where an exposure has two identical rows of protection or forbearance. Both count. */
    Optional<String> repeatedRows() {
        long count = 0;
        Origin first = Origin.NONE;
        for (Exposure exposure : exposures) {
            int given = details.getOrDefault(exposure.exposureId(), List.of()).size();
            boolean shorthand = exposure.protectionKind() != null || exposure.forbearanceDate() != null;
            if (given < (shorthand ? 1 : 2)) {
                continue;
            }
            List<Row> rows = new ArrayList<>();
            addDetails(exposure, rows);
            Set<Row> seen = new HashSet<>();
            for (Row row : rows) {
                if (!seen.add(row) && count++ == 0) {
                    first = row.origin();
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(first + " is identical to another row of the same exposure, and both count"
                        + (count > 1 ? "; " + count + " rows are repeated in all" : ""));
    }

    /** The exposure's rows in the other tables, and those that its shorthand columns stand for. */
    private void addDetails(Exposure exposure, List<Row> rows) {
        ProtectionKind kind = exposure.protectionKind();
        if (kind != null) {
            rows.add(Protection.builder()
                    .origin(exposure.origin())
                    .exposureId(exposure.exposureId())
                    .kind(kind)
                    .amount(exposure.protectionAmount())
                    .build());
        }
        LocalDate granted = exposure.forbearanceDate();
        if (granted != null) {
            rows.add(Forbearance.builder()
                    .origin(exposure.origin())
                    .exposureId(exposure.exposureId())
                    .grantedDate(granted)
                    .build());
        }
        rows.addAll(details.getOrDefault(exposure.exposureId(), List.of()));
    }

    /** How many batches there are. */
    public int size() {
        return starts.length - 1;
    }

    /** The rows of one batch, each exposure followed by its details. Any thread may ask, in any order. */
    public List<Row> get(int index) {
        List<Row> batch = new ArrayList<>();
        for (int place = starts[index]; place < starts[index + 1]; place++) {
            batch.add(exposures[place]);
            addDetails(exposures[place], batch);
        }
        return revision.apply(batch);
    }

    @Override
    public Iterator<List<Row>> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }

    private int[] starts() {
        IntStream.Builder found = IntStream.builder();
        int next = 0;
        while (next < exposures.length) {
            found.add(next);
            next = Math.min(next + EXPOSURES_PER_BATCH, exposures.length);
            while (next < exposures.length && continuesObligor(next)) {
                next++;
            }
        }
        return found.add(next).build().toArray();
    }

    private boolean continuesObligor(int place) {
        String obligor = exposures[place].obligorId();
        return obligor != null && obligor.equals(exposures[place - 1].obligorId());
    }
}
