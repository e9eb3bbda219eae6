package eu.ownfunds.facts.distributions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * When the classes that got anything in the period got it.
 *
 * @param classes how many they are
 * @param decided the last day on which any class had its first payment decided, then its second, and so on
 * @param paid the same for the days of payment
 * @deprecated It weighs neither amounts nor days of issue. Match {@code WentFirst}.
 */
@Deprecated
public record PaymentTimetable(int classes, List<LocalDate> decided, List<LocalDate> paid) {
    public static PaymentTimetable of(List<ShareClass> classes) {
        return new PaymentTimetable(
                classes.size(), latest(classes, ShareClass::decidedDays), latest(classes, ShareClass::paidDays));
    }

    /** The first day, up to today, on which a payment to this class was decided ahead of another's; else null. */
    public @Nullable LocalDate decidedAhead(ShareClass share, LocalDate today) {
        return ahead(share.decidedDays(), decided, today);
    }

    /** The first day, up to today, on which this class was paid ahead of another; else null. */
    public @Nullable LocalDate paidAhead(ShareClass share, LocalDate today) {
        return ahead(share.paidDays(), paid, today);
    }

    private static @Nullable LocalDate ahead(List<LocalDate> own, List<LocalDate> latest, LocalDate today) {
        for (int nth = 0; nth < own.size(); nth++) {
            LocalDate day = own.get(nth);
            if (day.isBefore(latest.get(nth)) && !day.isAfter(today)) {
                return day;
            }
        }
        return null;
    }

    private static List<LocalDate> latest(List<ShareClass> classes, Function<ShareClass, List<LocalDate>> column) {
        List<LocalDate> latest = new ArrayList<>();
        for (ShareClass share : classes) {
            List<LocalDate> days = column.apply(share);
            for (int nth = 0; nth < days.size(); nth++) {
                if (nth == latest.size()) {
                    latest.add(days.get(nth));
                } else if (days.get(nth).isAfter(latest.get(nth))) {
                    latest.set(nth, days.get(nth));
                }
            }
        }
        return List.copyOf(latest);
    }
}
