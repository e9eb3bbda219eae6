package eu.ownfunds.dataset;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.UnreadableCell;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.checks.DatedRows;
import eu.ownfunds.facts.institution.Institution;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sums the rows of a table by the reporting date that they give themselves. */
final class OwnDates {
    private static final String KNOWN = "reporting_date";
    private static final Set<String> NAMES = Set.of("reportingdate", "reportdate");
    private static final int IDS_NAMED = 5;

    private final Map<YearMonth, Month> months = new TreeMap<>();
    private final String column;

    // Nearly every row has the same cell as the one before it.
    private String lastCell = "";
    private @Nullable LocalDate lastDay;

    private static final class Month {
        private final LocalDate day;
        private final List<String> ids = new ArrayList<>();
        private int rows;
        private Money amount = Money.ZERO;

        Month(LocalDate day) {
            this.day = day;
        }

        void add(String id, Money more) {
            if (ids.size() < IDS_NAMED && !id.isEmpty()) {
                ids.add(id);
            }
            rows++;
            amount = amount.plus(more);
        }
    }

    private OwnDates(String column) {
        this.column = column;
    }

    static boolean isOne(String column) {
        return NAMES.contains(Words.fold(column));
    }

    static List<DatedRows> in(TableRows rows) {
        if (rows.table().type() == Institution.class) {
            LocalDate day = rows.rows()
                    .findFirst()
                    .map(row -> ((Institution) row).reportingDate())
                    .orElse(null);
            return day == null
                    ? List.of()
                    : List.of(new DatedRows(rows.table().name(), KNOWN, day, 1, List.of(), Money.ZERO));
        }
        return rows.traits().extraColumns().stream()
                .filter(OwnDates::isOne)
                .findFirst()
                .map(column -> new OwnDates(column).summed(rows))
                .orElse(List.of());
    }

    private List<DatedRows> summed(TableRows rows) {
        Function<Row, Money> amount = Suspects.amountIn(rows.table());
        rows.rows().forEach(row -> {
            LocalDate day = dayOf(row);
            if (day != null) {
                months.computeIfAbsent(YearMonth.from(day), unused -> new Month(day))
                        .add(row.subject(), amount.apply(row));
            }
        });
        return months.values().stream()
                .map(month -> new DatedRows(
                        rows.table().name(), column, month.day, month.rows, List.copyOf(month.ids), month.amount))
                .toList();
    }

    private @Nullable LocalDate dayOf(Row row) {
        String cell = row.extra().text(column);
        if (!cell.equals(lastCell)) {
            lastCell = cell;
            try {
                lastDay = row.extra().date(column);
            } catch (UnreadableCell | DateTimeException noDay) {
                lastDay = null; // the column is the bank's own, and may hold anything
            }
        }
        return lastDay;
    }
}
