package eu.ownfunds.facts;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Calendar arithmetic for rules. */
public final class Dates {
    private Dates() {}

    /** A day, written {@code "2019-04-26"}. */
    public static LocalDate of(String day) {
        return LocalDate.parse(day);
    }

    /** Calendar days from one day to another; negative where the second comes first. */
    public static long daysBetween(LocalDate first, LocalDate second) {
        return ChronoUnit.DAYS.between(first, second);
    }

    /** Whether a row gives both days, and the first comes before the second. */
    @Internal
    public static boolean isBefore(@Nullable LocalDate first, @Nullable LocalDate second) {
        return first != null && second != null && first.isBefore(second);
    }

    /** The year after {@code start} in which {@code day} falls. Year n ends on the nth anniversary, and includes it. */
    public static int yearAfter(LocalDate start, LocalDate day) {
        int year = Math.max(1, day.getYear() - start.getYear());
        return day.isAfter(start.plusYears(year)) ? year + 1 : year;
    }
}
