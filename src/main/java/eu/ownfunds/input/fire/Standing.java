package eu.ownfunds.input.fire;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a record says of default, impairment, arrears and forbearance. The rules draw the conclusions. */
final class Standing {
    private final FireRecord entry;
    private final Notes notes;
    private final LocalDate today;

    Standing(FireRecord entry, Notes notes) {
        this.entry = entry;
        this.notes = notes;
        this.today = entry.date();
    }

    /** Fills in a row, and tells whether the record shows any trouble. */
    boolean describe(FireSheet.Draft row) {
        String stage = entry.word("impairment_status", FireWords.IMPAIRMENT_STATUSES);
        LocalDate defaulted = defaultDay();
        LocalDate resolved = ending(defaulted, past("resolution_date"));
        LocalDate impairedOn = past("impairment_date");
        boolean impaired = stage.isEmpty()
                ? impairedOn != null && ending(impairedOn, resolved) == null
                : FireWords.IMPAIRED.contains(stage);
        boolean inDefault = isMarkedInDefault() || (defaulted != null && resolved == null);
        LocalDate since = earlier(defaulted, impaired ? impairedOn : null);
        row.flag("defaulted", inDefault).flag("impaired", impaired).day("npe_date", since);
        if (resolved != null && (inDefault || impaired)) {
            notes.caveat(entry, "resolution_date is no cure, since the record is still defaulted or impaired");
        } else if (since != null) {
            row.day("cure_date", resolved);
        }
        noteDoubts(stage, inDefault, impaired);
        long days = daysPastDue();
        row.number("days_past_due", BigDecimal.valueOf(days));
        forbearance(row);
        return inDefault || impaired || days > 0;
    }

    /** To stop accruing interest is a sign of default under CRR 178(3)(a). */
    private boolean isMarkedInDefault() {
        return entry.word("status").equals("defaulted")
                || entry.word("accrual_status").equals("non_accrual");
    }

    /** The earlier of default_date and the day on which the status became one of default, within the latest spell. */
    private @Nullable LocalDate defaultDay() {
        LocalDate given = past("default_date");
        if (!isMarkedInDefault() || !Set.of("", "defaulted").contains(entry.word("status"))) {
            return given;
        }
        LocalDate changed = past("status_date");
        LocalDate resolved = ending(given, past("resolution_date"));
        return changed != null && resolved != null && !changed.isBefore(resolved) ? changed : earlier(given, changed);
    }

    /** A resolution before an event ended an earlier spell, and not this one. */
    private static @Nullable LocalDate ending(@Nullable LocalDate event, @Nullable LocalDate resolved) {
        return resolved != null && event != null && resolved.isBefore(event) ? null : resolved;
    }

    private void noteDoubts(String stage, boolean inDefault, boolean impaired) {
        if (entry.word("accrual_status").equals("non_accrual")
                && !entry.word("status").equals("defaulted")) {
            notes.caveat(entry, "an accrual_status of non_accrual is taken as a default, under CRR 178(3)(a)");
        } else if (FireWords.TROUBLED.contains(stage) && !inDefault) {
            notes.caveat(
                    entry,
                    "an impairment_status of substandard, or a poor grade of stage 1 or 2, is not taken as impaired");
        } else if (!inDefault
                && !impaired
                && stage.isEmpty()
                && entry.word("movement").endsWith("_impaired")) {
            notes.caveat(entry, "it was acquired impaired, but has no impairment_status and so counts as performing");
        } else if (inDefault
                && !impaired
                && !stage.isEmpty()
                && !FireWords.TROUBLED.contains(stage)
                && !entry.word("status").equals("defaulted")) {
            notes.caveat(
                    entry,
                    "a default_date with no resolution_date is taken as a default that goes on, although the"
                            + " impairment_status is a performing one");
        }
    }

    private long daysPastDue() {
        LocalDate first = past("first_arrears_date");
        boolean owed = owesArrears(first != null);
        if (first == null) {
            if (owed) {
                notes.caveat(entry, "arrears_balance has no first_arrears_date, so no days past due are counted");
            }
            return 0;
        } else if (!owed) {
            LocalDate last = entry.day("last_arrears_date");
            if (!entry.text("arrears_balance").isEmpty() || (last != null && last.isBefore(today))) {
                return 0;
            }
            notes.caveat(entry, "there is no arrears_balance, so the arrears of first_arrears_date are taken to go on");
        }
        return ChronoUnit.DAYS.between(first, today);
    }

    /** Negative arrears are a payment in advance, unless the record writes its balance as negative too. */
    private boolean owesArrears(boolean dated) {
        BigDecimal arrears = entry.signed("arrears_balance");
        if (arrears == null || arrears.signum() >= 0) {
            return arrears != null && arrears.signum() > 0;
        } else if (Use.isNegative(entry, "balance")) {
            return true;
        } else if (dated) {
            notes.caveat(
                    entry, "a negative arrears_balance is taken as paid in advance, so no days past due are counted");
        }
        return false;
    }

    private void forbearance(FireSheet.Draft row) {
        LocalDate granted = entry.day("forbearance_date");
        row.day("forbearance_date", granted);
        if (granted == null && !Set.of("", "none").contains(entry.word("arrears_arrangement"))) {
            notes.caveat(entry, "arrears_arrangement has no forbearance_date, so it is not taken as forbearance");
        }
    }

    /** The day of an event, unless it lies after the day of the record. */
    private @Nullable LocalDate past(String field) {
        LocalDate day = entry.day(field);
        if (day != null && day.isAfter(today)) {
            notes.caveat(entry, field + " is after the record's date, and is not used");
            return null;
        }
        return day;
    }

    private static @Nullable LocalDate earlier(@Nullable LocalDate one, @Nullable LocalDate other) {
        return one == null || (other != null && other.isBefore(one)) ? other : one;
    }
}
