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
        String stage = entry.word("impairment_status", Vocabulary.IMPAIRMENT_STATUSES);
        LocalDate defaulted = past("default_date");
        LocalDate resolved = ending(defaulted, past("resolution_date"));
        LocalDate impairedOn = past("impairment_date");
        boolean impaired = stage.isEmpty()
                ? impairedOn != null && ending(impairedOn, resolved) == null
                : Vocabulary.IMPAIRED.contains(stage);
        boolean inDefault = entry.word("status").equals("defaulted") || (defaulted != null && resolved == null);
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

    /** A resolution before an event ended an earlier spell, and not this one. */
    private static @Nullable LocalDate ending(@Nullable LocalDate event, @Nullable LocalDate resolved) {
        return resolved != null && event != null && resolved.isBefore(event) ? null : resolved;
    }

    private void noteDoubts(String stage, boolean inDefault, boolean impaired) {
        if (Vocabulary.TROUBLED.contains(stage) && !inDefault) {
            notes.caveat(entry, "an impairment_status of substandard or of litigation is not taken as impaired");
        } else if (inDefault
                && !impaired
                && !stage.isEmpty()
                && !Vocabulary.TROUBLED.contains(stage)
                && !entry.word("status").equals("defaulted")) {
            notes.caveat(
                    entry,
                    "a default_date with no resolution_date is taken as a default that goes on, although the"
                            + " impairment_status is a performing one");
        }
    }

    private long daysPastDue() {
        LocalDate first = past("first_arrears_date");
        boolean owed = entry.amount("arrears_balance").signum() > 0;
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
