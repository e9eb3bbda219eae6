package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Decoder;
import eu.ownfunds.dataset.store.RowLog;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.schema.TableSchema;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of an input, table by table. Those of a large loan book are decoded each time that they are asked for. */
final class AllRows extends AbstractList<Row> implements RandomAccess {
    private final List<Stored> tables;
    private final LoanBook book;
    private final Set<String> extraColumns = new TreeSet<>();

    private record Stored(TableSchema table, RowLog log) {
        boolean inBook() {
            return table.link().isPresent();
        }

        /** The part of a record that is its row's subject, in a table of the loan book. */
        RowLog.Part subject() {
            return table.type() == Exposure.class ? RowLog.Part.KEY : RowLog.Part.LINK;
        }

        Stream<Row> rows(IntStream numbers) {
            Decoder decoder = new Decoder();
            return numbers.mapToObj(number -> log.row(number, decoder));
        }

        Stream<Row> rows() {
            return rows(IntStream.range(0, log.size()));
        }
    }

    AllRows(List<TableRows> given, LoanBook book) {
        this.tables =
                given.stream().map(each -> new Stored(each.table(), each.log())).toList();
        this.book = book;
        given.forEach(each -> extraColumns.addAll(each.traits().extraColumns()));
    }

    LoanBook book() {
        return book;
    }

    Set<String> extraColumns() {
        return Collections.unmodifiableSet(extraColumns);
    }

    @Override
    public Row get(int index) {
        int number = index;
        for (Stored table : tables) {
            if (number >= 0 && number < table.log().size()) {
                return table.log().row(number, new Decoder());
            }
            number -= table.log().size();
        }
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    public int size() {
        return tables.stream().mapToInt(table -> table.log().size()).sum();
    }

    List<Row> outsideBook() {
        return tables.stream()
                .filter(table -> !table.inBook())
                .flatMap(Stored::rows)
                .toList();
    }

    List<Row> about(String subject) {
        return tables.stream()
                .flatMap(table -> table.inBook()
                        ? table.rows(table.log().numbersWith(table.subject(), subject))
                        : table.rows().filter(row -> row.subject().equals(subject)))
                .toList();
    }

    void forEachSubject(Consumer<String> action) {
        Decoder decoder = new Decoder();
        for (Stored table : tables) {
            if (!table.inBook()) {
                table.rows().map(Row::subject).forEach(action);
            } else if (table.subject() == RowLog.Part.KEY) {
                IntStream.range(0, table.log().size())
                        .forEach(number -> action.accept(table.log().text(number, RowLog.Part.KEY, decoder)));
            }
        }
    }
}
