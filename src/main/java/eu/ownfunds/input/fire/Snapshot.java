package eu.ownfunds.input.fire;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.institution.ExchangeRate;
import eu.ownfunds.facts.institution.Institution;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The one day and the one currency in which a set of records is read.
 *
 * @param history whether the input also holds positions of other days
 * @param rates the rows of the table {@code rates} that the records give
 */
record Snapshot(LocalDate date, boolean history, Denominations currencies, List<FireSheet.Draft> rates) {
    private static final int DATES_SHOWN = 5;

    static Snapshot of(String source, Records records, OrdinaryTables beside, Notes notes) {
        NavigableMap<LocalDate, Set<String>> used = new TreeMap<>();
        NavigableSet<LocalDate> all = new TreeSet<>();
        records.each(RecordType.POSITIONS, entry -> {
            entry.id();
            all.add(entry.date());
            records.refuseSlips(entry);
            if (Use.of(entry).isUsed()) {
                used.computeIfAbsent(entry.date(), unused -> new TreeSet<>()).add(Denominations.statedIn(entry));
            }
        });
        if (all.isEmpty()) {
            throw InputException.of(source, "there is no FIRE loan, account or security here");
        }
        LocalDate date = used.isEmpty() ? all.last() : dateOf(source, used.navigableKeySet(), beside, notes);
        Set<String> codes = new TreeSet<>(used.getOrDefault(date, Set.of()));
        codes.remove("");
        Institution institution = beside.institution();
        String reporting = institution == null ? currencyOf(codes, records, date, beside) : institution.currency();
        if (institution == null && !Set.of(Denominations.EURO).containsAll(codes)) {
            notes.general("the reporting currency is taken to be " + reporting
                    + "; to choose another, give it in a table institution");
        }
        Map<String, Denominations.Quote> quotes = Denominations.quotes(records, reporting, date);
        List<FireSheet.Draft> rates = new ArrayList<>();
        if (beside.rates().isEmpty()) {
            quotes.forEach((code, quote) -> {
                if (quote.rival() == null) {
                    rates.add(new FireSheet.Draft(quote.origin())
                            .text("currency", code)
                            .number(quote.indirect() ? "indirect_rate" : "rate", quote.rate()));
                }
            });
            noteStale(quotes, date, notes);
        } else {
            if (!quotes.isEmpty()) {
                notes.general("the exchange_rate records are not used, since a table rates is given");
            }
            quotes.clear();
            beside.rates().forEach(rate -> quotes.put(rate.currency(), quoteOf(rate, date)));
        }
        return new Snapshot(date, used.size() > 1, new Denominations(reporting, quotes), rates);
    }

    private static LocalDate dateOf(String source, NavigableSet<LocalDate> dates, OrdinaryTables beside, Notes notes) {
        LocalDate chosen =
                beside.institution() == null ? null : beside.institution().reportingDate();
        if (chosen != null && dates.contains(chosen)) {
            return chosen;
        } else if (dates.size() > 1) {
            throw InputException.of(
                    source,
                    "the FIRE records are of " + dates.size() + " dates ("
                            + dates.descendingSet().stream()
                                    .limit(DATES_SHOWN)
                                    .map(LocalDate::toString)
                                    .collect(Collectors.joining(", "))
                            + (dates.size() > DATES_SHOWN ? ", ..." : "")
                            + "), and an assessment is of one; choose one of them as the reporting_date of a table"
                            + " institution beside them");
        } else if (chosen != null) {
            notes.general("the records are of " + dates.first() + ", but the reporting_date is " + chosen);
        }
        return dates.first();
    }

    /** A book in one currency reports in it, unless the input also says how to turn that into euros. */
    private static String currencyOf(Set<String> codes, Records records, LocalDate date, OrdinaryTables beside) {
        if (codes.size() != 1) {
            return Denominations.EURO;
        }
        String only = codes.iterator().next();
        boolean convertible = beside.rates().isEmpty()
                ? Denominations.quotes(records, Denominations.EURO, date).containsKey(only)
                : beside.rates().stream().anyMatch(rate -> rate.currency().equals(only));
        return convertible ? Denominations.EURO : only;
    }

    private static void noteStale(Map<String, Denominations.Quote> quotes, LocalDate date, Notes notes) {
        List<String> stale = quotes.entrySet().stream()
                .filter(quote -> quote.getValue().date().isBefore(date))
                .map(quote -> quote.getKey() + " (" + quote.getValue().date() + ")")
                .limit(2L * DATES_SHOWN)
                .toList();
        if (!stale.isEmpty()) {
            notes.general("there is no exchange_rate of " + date + ", so an earlier one stands, for "
                    + String.join(", ", stale));
        }
    }

    private static Denominations.Quote quoteOf(ExchangeRate row, LocalDate date) {
        Rate rate = Objects.requireNonNull(row.rate() == null ? row.indirectRate() : row.rate());
        return new Denominations.Quote(rate.toBigDecimal(), row.rate() == null, row.origin(), date);
    }
}
