package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Decoder;
import eu.ownfunds.dataset.store.RowLog;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.CutShort;
import eu.ownfunds.facts.checks.EmptyBook;
import eu.ownfunds.facts.checks.GivenDate;
import eu.ownfunds.facts.checks.GivenRate;
import eu.ownfunds.facts.checks.HeaderOnly;
import eu.ownfunds.facts.checks.ReadOtherwise;
import eu.ownfunds.facts.checks.Suspect;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers what only the reader can see of an input, for the rules under {@code checks} to judge. */
public final class Suspects {
    /** The columns outside the loan book whose free text groups rows, in one table or across several. */
    private static final List<String> GROUPING_IDS = List.of("issuer_id", "security_id", "tax_group", "taxable_entity");

    private static final int IDS_NAMED = 5;

    private final Map<TableSchema, Function<Row, Optional<CutShort>>> ends = new HashMap<>();
    private final Map<TableSchema, Set<Conflict>> conflicts = new HashMap<>();
    private boolean listedBook;

    /** What a caption names, and what the amounts of a column, or of the whole sheet, are read in instead. */
    public record Conflict(String column, String named, String readIn) {}

    /** Notes that a table is a file or a sheet with a header of its own, and what tells from its last row a lost end. */
    public void readWhole(TableSchema table, Function<Row, Optional<CutShort>> cutShort) {
        ends.put(table, cutShort);
    }

    /** Notes that a table is a list in a document, where no rows means that there are none. */
    public void listed(TableSchema table) {
        listedBook |= table.type() == Exposure.class;
    }

    /** Notes where the captions of a table are at odds with how it is read. */
    public void captioned(TableSchema table, Set<Conflict> found) {
        conflicts.put(table, found);
    }

    /** Takes tables that are free of faults. */
    List<Suspect> in(List<TableRows> tables, Space space) {
        List<Suspect> found = new ArrayList<>();
        for (TableRows rows : tables) {
            found.addAll(OwnDates.in(rows));
            addIncomplete(rows, found);
            conflicts.getOrDefault(rows.table(), Set.of()).forEach(each -> found.add(readOtherwise(rows, each)));
            if (rows.table().type() == Exposure.class) {
                if (listedBook && rows.count() == 0) {
                    found.add(new EmptyBook());
                }
                found.addAll(obligors(rows, space));
            } else if (rows.table().link().isEmpty()) {
                addCells(rows, found);
            }
        }
        GROUPING_IDS.forEach(column -> found.addAll(spellings(column, tables, space)));
        return List.copyOf(found);
    }

    /** The amount of a row: its main one, or else its largest. */
    public static Function<Row, Money> amountIn(TableSchema table) {
        List<ColumnSchema> amounts = table.column("gross_amount")
                .or(() -> table.column("amount").filter(ColumnSchema::required))
                .map(List::of)
                .orElseGet(() -> table.columns().stream()
                        .filter(column -> column.type() == Money.class)
                        .toList());
        return largestOf(amounts);
    }

    private static Function<Row, Money> largestOf(List<ColumnSchema> amounts) {
        return row -> {
            Money largest = Money.ZERO;
            for (ColumnSchema column : amounts) {
                if (column.valueIn(row) instanceof Money amount) {
                    largest = largest.atLeast(amount.isNegative() ? amount.negated() : amount);
                }
            }
            return largest;
        };
    }

    private static Suspect readOtherwise(TableRows rows, Conflict conflict) {
        Function<Row, Money> amount = rows.table()
                .column(conflict.column())
                .map(column -> largestOf(List.of(column)))
                .orElseGet(() -> amountIn(rows.table()));
        return new ReadOtherwise(
                rows.table().name(),
                conflict.column(),
                conflict.named(),
                conflict.readIn(),
                rows.count(),
                rows.rows()
                        .limit(IDS_NAMED)
                        .map(Row::subject)
                        .filter(id -> !id.isEmpty())
                        .toList(),
                rows.rows().map(amount).reduce(Money.ZERO, Money::plus));
    }

    private void addIncomplete(TableRows rows, List<Suspect> found) {
        Function<Row, Optional<CutShort>> cutShort = ends.get(rows.table());
        if (cutShort == null) {
            return;
        }
        if (rows.count() == 0) {
            found.add(new HeaderOnly(rows.table().name()));
        } else {
            cutShort.apply(rows.log().row(rows.count() - 1, new Decoder())).ifPresent(found::add);
        }
    }

    private static void addCells(TableRows rows, List<Suspect> found) {
        String table = rows.table().name();
        Function<Row, Money> amount = amountIn(rows.table());
        for (ColumnSchema column : rows.table().columns()) {
            String name = column.name();
            if ((column.type() == LocalDate.class || column.type() == Rate.class) && !OwnDates.isOne(name)) {
                rows.rows().forEach(row -> {
                    Object value = column.valueIn(row);
                    int number = row.origin().row();
                    if (value instanceof LocalDate day) {
                        found.add(new GivenDate(table, number, row.subject(), name, day, amount.apply(row)));
                    } else if (value instanceof Rate rate && rate.isPositive()) {
                        found.add(new GivenRate(table, number, row.subject(), name, rate, amount.apply(row)));
                    }
                });
            }
        }
    }

    private static List<Suspect> obligors(TableRows exposures, Space space) {
        RowLog log = exposures.log();
        Decoder decoder = new Decoder();
        return new Spellings(
                        space,
                        log.size(),
                        number -> log.text(number, RowLog.Part.LINK, decoder),
                        number -> ((Exposure) log.row(number, decoder)).grossAmount())
                .in("obligor_id");
    }

    private static List<Suspect> spellings(String name, List<TableRows> tables, Space space) {
        List<String> ids = new ArrayList<>();
        List<Money> amounts = new ArrayList<>();
        for (TableRows rows : tables) {
            rows.table().column(name).ifPresent(column -> {
                Function<Row, Money> amount = amountIn(rows.table());
                rows.rows().forEach(row -> {
                    ids.add(column.textIn(row));
                    amounts.add(amount.apply(row));
                });
            });
        }
        return new Spellings(space, ids.size(), ids::get, amounts::get).in(name);
    }
}
