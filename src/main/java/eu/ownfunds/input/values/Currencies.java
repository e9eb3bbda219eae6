package eu.ownfunds.input.values;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.institution.ExchangeRate;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.schema.Bounds;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Brings the rows of one input into the reporting currency. A converted row has an empty {@code currency}, so that it
 * is never converted twice, and keeps the code as its extra column {@code original_currency}.
 */
public final class Currencies {
    private static final String ORIGINAL = "original_currency";

    private final Faults faults;
    private final Map<String, ExchangeRate> rates = new HashMap<>();
    private final Map<Class<?>, Optional<ColumnSchema>> columns = new HashMap<>();
    private final Set<String> missing = new HashSet<>();
    private String reporting = "EUR";
    private boolean foreignExposures;
    private boolean protectionWithoutCurrency;

    public Currencies(Faults faults) {
        this.faults = faults;
    }

    /**
     * Converts rows that were built in Java.
     *
     * @throws InputException where a rate is missing
     */
    public static List<Row> convert(List<Row> rows) {
        Faults faults = new Faults();
        Currencies currencies = new Currencies(faults);
        rows.stream().filter(Institution.class::isInstance).forEach(row -> currencies.note(row, row.origin()));
        Map<TableSchema, Integer> counts = new HashMap<>();
        Map<Class<?>, TableSchema> tables = new HashMap<>();
        List<Row> converted = new ArrayList<>(rows);
        for (boolean ratesFirst : new boolean[] {true, false}) {
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                if ((row instanceof ExchangeRate) == ratesFirst) {
                    TableSchema table = tables.computeIfAbsent(row.getClass(), unused -> Tables.of(row));
                    Origin place = new Origin(table.name(), counts.merge(table, 1, Integer::sum), 0);
                    converted.set(
                            index,
                            currencies.take(table, row, row.origin().equals(Origin.NONE) ? place : row.origin()));
                }
            }
        }
        faults.throwIfAny();
        return converted;
    }

    /** Whether a table says what the currencies are, and so is read before the others. Lower comes first. */
    public static int rank(TableSchema table) {
        return switch (table.name()) {
            case "institution" -> 0;
            case "rates" -> 1;
            default -> 2;
        };
    }

    /** The column that gives the currency of a row's amounts. */
    public static Optional<ColumnSchema> columnOf(TableSchema table) {
        return table.column("currency").filter(column -> column.description().equals(Column.CURRENCY));
    }

    public String reporting() {
        return reporting;
    }

    /** The row in the reporting currency. */
    public Row take(TableSchema table, Row row, Origin origin) {
        note(row, origin);
        ColumnSchema column = columns.computeIfAbsent(row.getClass(), unused -> columnOf(table))
                .orElse(null);
        if (column == null || !(column.valueIn(row) instanceof String code)) {
            protectionWithoutCurrency |= row instanceof Protection;
            return row;
        }
        boolean foreign = !code.equals(reporting);
        if (foreign && !rates.containsKey(code)) {
            reportMissing(table, code, origin);
            return row;
        }
        foreignExposures |= foreign && row instanceof Exposure;
        Object builder = table.newRow(origin);
        for (ColumnSchema each : table.columns()) {
            Object value = each == column ? null : each.valueIn(row);
            try {
                if (value != null) {
                    each.set(builder, foreign && value instanceof Money amount ? convert(amount, code) : value);
                }
            } catch (BadCell e) {
                faults.add(
                        FaultCode.BAD_VALUE,
                        origin,
                        each.name(),
                        each.textIn(row),
                        "in " + reporting + ", " + e.getMessage());
                return row;
            }
        }
        return table.finish(builder, foreign ? withOriginal(row.extra(), code) : row.extra());
    }

    private void note(Row row, Origin origin) {
        if (row instanceof Institution institution) {
            reporting = institution.currency();
        } else if (row instanceof ExchangeRate given) {
            rates.put(given.currency(), given);
            Rate rate = given.rate() != null ? given.rate() : given.indirectRate();
            if (given.currency().equals(reporting) && rate != null && !rate.equals(Rate.ONE)) {
                faults.add(
                        FaultCode.BAD_VALUE,
                        origin,
                        "rate",
                        rate.plain(),
                        "expected 1, since " + reporting + " is the reporting currency");
            }
        }
    }

    private void reportMissing(TableSchema table, String code, Origin origin) {
        if (InputException.hasRoom(missing.size()) && missing.add(table.name() + " " + code)) {
            faults.add(
                    FaultCode.MISSING_RATE,
                    origin,
                    "currency",
                    code,
                    code.matches("[A-Z]{3}")
                            ? "the table rates has no rate for " + code + "; add a row with that currency and, as its"
                                    + " rate, what 1 " + code + " is worth in " + reporting
                            : "expected three capital letters, such as USD");
        }
    }

    private Money convert(Money amount, String code) throws BadCell {
        ExchangeRate given = java.util.Objects.requireNonNull(rates.get(code));
        Rate direct = given.rate();
        Rate indirect = given.indirectRate();
        if (direct != null) {
            return Money.of(ofSaneSize(amount.times(direct).toBigDecimal()));
        }
        // A row with no usable rate is refused in its own table.
        return indirect == null || !indirect.isPositive()
                ? amount
                : Money.of(ofSaneSize(amount.times(Rate.ONE.over(indirect)).toBigDecimal()));
    }

    /** A product or quotient, cut to the decimals that an input may have. */
    static BigDecimal ofSaneSize(BigDecimal amount) throws BadCell {
        BigDecimal cut = amount.scale() > Bounds.MOST_DECIMALS
                ? amount.setScale(Bounds.MOST_DECIMALS, RoundingMode.HALF_EVEN)
                : amount;
        if (!Bounds.isOfSaneSize(cut)) {
            throw new BadCell(Bounds.saneSize());
        }
        return cut;
    }

    private static Extra withOriginal(Extra extra, String code) {
        if (extra.columns().contains(ORIGINAL)) {
            return extra;
        }
        List<String> names = new ArrayList<>(extra.columns());
        List<String> cells = new ArrayList<>(names.stream().map(extra::text).toList());
        names.add(ORIGINAL);
        cells.add(code);
        return Extra.of(names, cells);
    }

    public Optional<String> warning() {
        return foreignExposures && protectionWithoutCurrency
                ? Optional.of("rows of protection that name no currency are taken to be in " + reporting
                        + ", even where their exposure is in another currency")
                : Optional.empty();
    }
}
