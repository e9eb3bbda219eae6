package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Decoder;
import eu.ownfunds.dataset.store.Grouping;
import eu.ownfunds.dataset.store.Join;
import eu.ownfunds.dataset.store.RowIndex;
import eu.ownfunds.dataset.store.RowLog;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Forbearance;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.schema.TableSchema;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The stored exposures, grouped by obligor and joined to their details. Immutable. */
final class LoanBook {
    /** Sessions of this many exposures are the fastest: smaller ones cost more to start, larger ones to index. */
    private static final int EXPOSURES_PER_BATCH = 128;

    private final RowLog exposures;
    private final Grouping obligors;
    private final List<Join> details;
    private final RowTraits traits;
    private final Set<Class<? extends Row>> tables = new HashSet<>(List.of(Exposure.class));
    private final boolean hasShorthand;

    /** Takes the details in the order in which they follow their exposure. */
    LoanBook(RowLog exposures, RowTraits traits, Grouping obligors, Map<TableSchema, Join> details) {
        this.exposures = exposures;
        this.obligors = obligors;
        this.details = List.copyOf(details.values());
        this.traits = traits;
        this.hasShorthand = tables.addAll(traits.shorthandTables());
        details.keySet().forEach(table -> tables.add(table.type()));
    }

    static Grouping byObligor(Space space, RowLog exposures) {
        return new Grouping(space, exposures, EXPOSURES_PER_BATCH);
    }

    int exposures() {
        return exposures.size();
    }

    Set<Class<? extends Row>> tables() {
        return new HashSet<>(tables);
    }

    boolean hasExpectedLoss() {
        return traits.hasExpectedLoss();
    }

    int batches() {
        return obligors.batches();
    }

    int exposuresIn(int batch) {
        return obligors.batch(batch).length;
    }

    List<Row> batch(int index) {
        return withDetails(obligors.batch(index));
    }

    /** The rows of the exposures at some places of a batch. */
    List<Row> part(int index, int[] places) {
        int[] numbers = obligors.batch(index);
        int[] chosen = new int[places.length];
        for (int at = 0; at < places.length; at++) {
            chosen[at] = numbers[places[at]];
        }
        return withDetails(chosen);
    }

    List<Row> exposuresOf(int index) {
        int[] numbers = obligors.batch(index);
        exposures.fetch(numbers);
        List<Row> rows = new ArrayList<>(numbers.length);
        Decoder decoder = new Decoder();
        for (int number : numbers) {
            rows.add(exposures.row(number, decoder));
        }
        return rows;
    }

    private List<Row> withDetails(int[] numbers) {
        exposures.fetch(numbers);
        int[][] firstDetails = new int[details.size()][];
        Arrays.setAll(firstDetails, table -> details.get(table).firstOf(numbers));
        List<Row> rows = new ArrayList<>(2 * numbers.length);
        Decoder decoder = new Decoder();
        for (int at = 0; at < numbers.length; at++) {
            Exposure exposure = (Exposure) exposures.row(numbers[at], decoder);
            rows.add(exposure);
            addShorthand(exposure, rows);
            for (int table = 0; table < firstDetails.length; table++) {
                details.get(table).addChain(firstDetails[table][at], decoder, rows);
            }
        }
        return rows;
    }

    /** The rows that an exposure's shorthand columns stand for. */
    private static void addShorthand(Exposure exposure, List<Row> rows) {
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
    }

    /** A warning where an exposure has two identical rows of protection or forbearance. Both count. */
    Optional<String> repeatedRows() {
        if (details.stream().noneMatch(join -> hasShorthand || join.anyShareAnOwner())) {
            return Optional.empty();
        }
        long count = 0;
        Origin first = Origin.NONE;
        Decoder decoder = new Decoder();
        for (int batch = 0; batch < batches(); batch++) {
            for (int number : obligors.batch(batch)) {
                List<Row> rows = mayRepeat(number, decoder);
                Set<Row> seen = new HashSet<>();
                for (int at = 0; rows.size() > 1 && at < rows.size(); at++) {
                    if (!seen.add(rows.get(at)) && count++ == 0) {
                        first = rows.get(at).origin();
                    }
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(first + " is identical to another row of the same exposure, and both count"
                        + (count > 1 ? "; " + count + " rows are repeated in all" : ""));
    }

    /** Those of an exposure's details that have another of their table beside them, and perhaps more. */
    private List<Row> mayRepeat(int number, Decoder decoder) {
        List<Row> rows = new ArrayList<>();
        if (hasShorthand && details.stream().anyMatch(join -> join.first(number) != RowIndex.NONE)) {
            addShorthand((Exposure) exposures.row(number, decoder), rows);
        }
        for (Join join : details) {
            int detail = join.first(number);
            if (detail != RowIndex.NONE && (!rows.isEmpty() || join.next(detail) != RowIndex.NONE)) {
                join.addChain(detail, decoder, rows);
            }
        }
        return rows;
    }
}
