package eu.ownfunds.dataset;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.Suspect;
import eu.ownfunds.facts.institution.Institution;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A checked input. Immutable. A large one lies partly in a temporary file, which goes when the dataset is garbage. */
public final class Dataset {
    private final Institution institution;
    private final List<Row> institutionRows;
    private final AllRows rows;
    private final Batches batches;
    private final List<String> warnings;
    private final List<Suspect> suspects;
    private final String sha256;

    Dataset(AllRows rows, List<String> readingWarnings, List<Suspect> suspects, String sha256) {
        this.suspects = suspects;
        this.rows = rows;
        List<Row> own = new ArrayList<>(rows.outsideBook());
        if (own.stream().noneMatch(Institution.class::isInstance)) {
            own.add(
                    0,
                    Institution.builder()
                            .origin(new Origin("institution", 0, 0))
                            .build());
        }
        this.institution = (Institution)
                own.stream().filter(Institution.class::isInstance).findFirst().orElseThrow();
        this.institutionRows = List.copyOf(own);
        this.batches = new Batches(rows.book());
        this.warnings = Stream.concat(readingWarnings.stream(), rows.book().repeatedRows().stream())
                .toList();
        this.sha256 = sha256;
    }

    private Dataset(Dataset given, Batches batches, List<String> warnings) {
        this(given, given.institutionRows, given.suspects, batches, warnings);
    }

    private Dataset(
            Dataset given, List<Row> institutionRows, List<Suspect> suspects, Batches batches, List<String> warnings) {
        this.suspects = suspects;
        this.institution = given.institution;
        this.institutionRows = institutionRows;
        this.rows = given.rows;
        this.batches = batches;
        this.warnings = warnings;
        this.sha256 = given.sha256;
    }

    /**
     * A view in which each batch of the loan book passes through a function, on whichever thread asks for it. The
     * function may change rows and drop them, but adds no row of a table that {@link Batches#tables()} lacks.
     */
    public Dataset revising(UnaryOperator<List<Row>> revision) {
        return new Dataset(this, batches.revising(revision), warnings);
    }

    /** A view whose {@link #institutionRows()} are only those that pass a test, and with no suspects. */
    public Dataset keeping(Predicate<Row> wanted) {
        return new Dataset(this, institutionRows.stream().filter(wanted).toList(), List.of(), batches, warnings);
    }

    /** The same input, with more warnings before its own. */
    public Dataset warningFirst(List<String> earlier) {
        return new Dataset(
                this,
                batches,
                Stream.concat(earlier.stream(), warnings.stream()).toList());
    }

    /** The institution's row; an empty one where the input has none. */
    public Institution institution() {
        return institution;
    }

    /** Every row as it was given, table by table. It is a view that keeps no row of a large book: stream it. */
    public List<Row> rows() {
        return rows;
    }

    /** The rows that have a subject, table by table. */
    public List<Row> rowsAbout(String subject) {
        return rows.about(subject);
    }

    /** Hands over the subject of every row, some more than once. */
    public void forEachSubject(Consumer<String> action) {
        rows.forEachSubject(action);
    }

    /** Every row that is not part of the loan book. */
    public List<Row> institutionRows() {
        return institutionRows;
    }

    /** The columns, of any table, that ownfunds does not know. */
    public Set<String> extraColumns() {
        return rows.extraColumns();
    }

    /** What the reader has seen, for the checks of the input to judge. */
    public List<Suspect> suspects() {
        return suspects;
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
