package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ExposureDetail;
import eu.ownfunds.facts.institution.Institution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A checked input. Immutable. */
public final class Dataset {
    private final Institution institution;
    private final List<Row> institutionRows;
    private final List<Row> rows;
    private final Set<String> extraColumns = new TreeSet<>();
    private final Batches batches;
    private final List<String> warnings;
    private final String sha256;

    Dataset(List<Row> rows, List<String> readingWarnings, String sha256) {
        List<Row> own = new ArrayList<>();
        List<Exposure> exposures = new ArrayList<>();
        List<ExposureDetail> details = new ArrayList<>();
        for (Row row : rows) {
            extraColumns.addAll(row.extra().columns());
            if (row instanceof Exposure exposure) {
                exposures.add(exposure);
            } else if (row instanceof ExposureDetail detail) {
                details.add(detail);
            } else {
                own.add(row);
            }
        }
        if (own.stream().noneMatch(Institution.class::isInstance)) {
            own.add(
                    0,
                    Institution.builder()
                            .origin(new Origin("institution", 0, 0))
                            .build());
        }
        this.institution = (Institution)
                own.stream().filter(Institution.class::isInstance).findFirst().orElseThrow();
        this.rows = Collections.unmodifiableList(rows);
        this.institutionRows = List.copyOf(own);
        this.batches = new Batches(exposures, details);
        this.warnings = Stream.concat(readingWarnings.stream(), batches.repeatedRows().stream())
                .toList();
        this.sha256 = sha256;
    }

    private Dataset(Dataset given, Batches batches) {
        this.institution = given.institution;
        this.institutionRows = given.institutionRows;
        this.rows = given.rows;
        this.extraColumns.addAll(given.extraColumns);
        this.batches = batches;
        this.warnings = given.warnings;
        this.sha256 = given.sha256;
    }

    /**
     * A view in which each batch of the loan book passes through a function, on whichever thread asks for it. The
     * function may change rows and drop them, but adds no row of a table that {@link Batches#tables()} lacks.
     */
    public Dataset revising(UnaryOperator<List<Row>> revision) {
        return new Dataset(this, new Batches(batches, revision));
    }

    /** The institution's row; an empty one where the input has none. */
    public Institution institution() {
        return institution;
    }

    /** Every row as it was given, table by table. */
    public List<Row> rows() {
        return rows;
    }

    /** Every row that is not part of the loan book. */
    public List<Row> institutionRows() {
        return institutionRows;
    }

    /** The columns, of any table, that ownfunds does not know. */
    public Set<String> extraColumns() {
        return Collections.unmodifiableSet(extraColumns);
    }

    public Batches batches() {
        return batches;
    }

    public List<String> warnings() {
        return warnings;
    }

    public String sha256() {
        return sha256;
    }
}
