package eu.ownfunds.dataset;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Forbearance;
import eu.ownfunds.facts.exposures.Protection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What must be known of some rows without another look at each. */
public final class RowTraits {
    private final Set<String> extraColumns = new TreeSet<>();
    private List<String> lastExtraColumns = List.of();
    private boolean protection;
    private boolean forbearance;
    private boolean expectedLoss;

    void note(Row row) {
        note(row.extra().columns());
        noteKnownColumns(row);
    }

    public void noteKnownColumns(Row row) {
        if (row instanceof Exposure exposure) {
            protection |= exposure.protectionKind() != null;
            forbearance |= exposure.forbearanceDate() != null;
            expectedLoss |= exposure.expectedLoss().isPositive();
        }
    }

    void note(List<String> columns) {
        if (!columns.isEmpty() && !columns.equals(lastExtraColumns)) {
            extraColumns.addAll(columns);
            lastExtraColumns = columns;
        }
    }

    void include(RowTraits other) {
        extraColumns.addAll(other.extraColumns);
        protection |= other.protection;
        forbearance |= other.forbearance;
        expectedLoss |= other.expectedLoss;
    }

    Set<String> extraColumns() {
        return Collections.unmodifiableSet(extraColumns);
    }

    /** The tables for whose rows an exposure's own columns stand. */
    public Set<Class<? extends Row>> shorthandTables() {
        Set<Class<? extends Row>> tables = new HashSet<>();
        if (protection) {
            tables.add(Protection.class);
        }
        if (forbearance) {
            tables.add(Forbearance.class);
        }
        return tables;
    }

    public boolean hasExpectedLoss() {
        return expectedLoss;
    }
}
