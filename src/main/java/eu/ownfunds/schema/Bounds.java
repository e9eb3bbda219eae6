package eu.ownfunds.schema;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a cell may hold, whatever the format of its column. */
public final class Bounds {
    public static final int MOST_DECIMALS = 24;

    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int FIRST_YEAR = 1800;

    private Bounds() {}

    /** Why a value cannot stand in a column, whether it was read from a file or built in Java. */
    public static @Nullable String objection(Object value, boolean signed) {
        boolean negative = (value instanceof Money amount && amount.isNegative())
                || (value instanceof Rate rate && rate.isNegative())
                || (value instanceof Number number && number.longValue() < 0);
        if (negative && !signed) {
            return "expected zero or more";
        }
        if (value instanceof LocalDate day && (day.getYear() < FIRST_YEAR || day.getYear() > 9999)) {
            return "expected a day in the years " + FIRST_YEAR + " to 9999";
        }
        return value instanceof String text && text.isBlank() ? "expected some text" : null;
    }

    public static boolean isOfSaneSize(BigDecimal number) {
        return (long) number.precision() - number.scale() <= MOST_WHOLE_DIGITS && number.scale() <= MOST_DECIMALS;
    }

    public static String saneSize() {
        return "expected a number with at most " + MOST_WHOLE_DIGITS + " digits before the point and " + MOST_DECIMALS
                + " after it";
    }
}
