package eu.ownfunds.input.values;

import eu.ownfunds.facts.Origin;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one column, in the order of day and month that the column turns out to have. */
final class DayReader {
    private static final Pattern SERIAL = Pattern.compile("[0-9]{5}([.,][0-9]+)?");
    private static final Pattern NO_DATE = Pattern.compile("0[-0./: ]*|0?0[-./]0?1[-./]1900");
    private static final int FIRST_SERIAL = 25_569; // 1970-01-01
    private static final int LAST_SERIAL = 73_050; // 2099-12-31
    private static final int MOST_REMEMBERED = 30_000;

    private final int declared;
    private final int serialDates;
    private final boolean mayGuessSerials;
    private final Consumer<String> warn;
    private final Notation own = new Notation();

    // A loan book repeats its days.
    private final Map<String, LocalDate> days = new HashMap<>();
    private int orders;
    private int dottedOrders;

    /** Only a CSV file may be taken to count days from 1900: a workbook has a date system of its own. */
    DayReader(Formats formats, boolean mayGuessSerials, Consumer<String> warn) {
        this.declared = formats.dateOrder();
        this.serialDates = formats.serialDates();
        this.mayGuessSerials = mayGuessSerials;
        this.warn = warn;
        this.orders = declared == 0 ? FormatEvidence.ANY : declared;
        this.dottedOrders = orders;
    }

    void observe(String text, Origin origin, Notation file) {
        WrittenDay day = declared != 0 || WrittenDay.isIso(text) ? null : WrittenDay.of(text, false);
        if (day != null) {
            own.add(day, origin, text);
            file.add(day, origin, text);
        }
    }

    /** Decides the order, once every cell has been observed. */
    FormatEvidence.@Nullable Contradiction settle(Notation file, Notation unknownColumns) {
        if (declared == 0) {
            FormatEvidence custom = new FormatEvidence();
            custom.add(WrittenDay.DAY_FIRST, Origin.NONE, "");
            orders = FormatEvidence.settle(own.orders(), file.orders(), unknownColumns.orders());
            dottedOrders = FormatEvidence.settle(
                    own.dottedOrders(), file.dottedOrders(), unknownColumns.dottedOrders(), custom);
        }
        FormatEvidence.Contradiction found = own.orders().contradiction();
        return found != null ? found : own.dottedOrders().contradiction();
    }

    LocalDate read(String text) throws BadCell {
        LocalDate day = days.get(text);
        if (day == null) {
            if (NO_DATE.matcher(text).matches()) {
                throw BadCell.ofColumn("expected a date that exists; if this stands for an empty cell, "
                        + Formats.advice("empty: ['" + text + "']"));
            }
            WrittenDay written = WrittenDay.of(text, declared != 0);
            day = written == null ? serial(text) : day(written);
            if (days.size() < MOST_REMEMBERED) {
                days.put(text, day);
            }
        }
        return day;
    }

    private LocalDate day(WrittenDay written) throws BadCell {
        int open = written.fixed() ? FormatEvidence.ANY : written.dotted() ? dottedOrders : orders;
        NavigableSet<LocalDate> readings = new TreeSet<>();
        for (int order = WrittenDay.DAY_FIRST; order <= WrittenDay.YEAR_FIRST; order <<= 1) {
            LocalDate day = written.in(order & open);
            if (day != null) {
                readings.add(day);
            }
        }
        if (readings.isEmpty()) {
            throw new BadCell("expected a date that exists, "
                    + (declared != 0 && !written.fixed()
                            ? "in the order that the mapping gives"
                            : "written like 2025-12-31"));
        } else if (readings.size() > 1) {
            throw BadCell.ofColumn("this may be "
                    + readings.stream().map(LocalDate::toString).collect(Collectors.joining(" or "))
                    + ", so the order of day and month is ambiguous, and the rest of the file does not settle it; "
                    + ((written.possibleOrders() & WrittenDay.YEAR_FIRST) == 0
                            ? Formats.advice("dates: day_first", "dates: month_first")
                            : Formats.advice("dates: day_first", "dates: month_first", "dates: year_first")));
        }
        return readings.first();
    }

    private LocalDate serial(String text) throws BadCell {
        int serial = SERIAL.matcher(text).matches() ? Integer.parseInt(text.substring(0, 5)) : 0;
        if (declared == 0 && WrittenDay.of(text, true) != null) {
            throw BadCell.ofColumn("expected a date written like 2025-12-31; if this is one, "
                    + Formats.advice("dates: day_first", "dates: month_first", "dates: year_first"));
        } else if (serial == 0 || (serialDates == 0 && (serial < FIRST_SERIAL || serial > LAST_SERIAL))) {
            throw new BadCell("expected a date written like 2025-12-31");
        } else if (serialDates == 0) {
            String advice = Formats.advice("serial_dates: 1900", "serial_dates: 1904");
            if (!mayGuessSerials) {
                throw BadCell.ofColumn(
                        "expected a date, not a number; if it is a spreadsheet's count of days, " + advice);
            }
            warn.accept(
                    "numbers are read as Excel counts days, so that 46022 is 2025-12-31; to confirm or change that, "
                            + advice);
        }
        return (serialDates == 1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(serial);
    }
}
