package eu.ownfunds.input.values;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as a person wrote it: three numbers, and the orders in which they may stand. Any time and zone are dropped,
 * so they never shift the day.
 *
 * @param orders the orders that its form allows, whether or not they give a day that exists
 * @param fixed whether its form alone settles the order, which then says nothing of other dates
 */
public record WrittenDay(String first, String second, String third, int orders, boolean fixed, boolean dotted) {
    static final int DAY_FIRST = 1;
    static final int MONTH_FIRST = 2;
    static final int YEAR_FIRST = 4;

    /** The last two-digit year of this century, as in POSIX. */
    private static final int PIVOT = 68;

    private static final int LONGEST = 80;
    private static final String TIME =
            "(?: ?[rг]\\.?)?(?:(?:T|,? +|:|-(?=[0-9]{2}\\.))[0-9]{1,2}[:.][0-9]{2}(?:[:.][0-9]{2}(?:[.,][0-9]+)?)?"
                    + "(?: ?[AaPp]\\.?[Mm]\\.?)?|T[0-9]{4,6})?(?: ?(?:Z|UTC|GMT|[CEW]ES?T))?(?: ?[+-][0-9]{2}(?::?[0-9]{2})?)?";
    private static final String YEAR = "([0-9]{4}|[0-9]{2})";
    private static final String ORDINAL = "([0-9]{1,2})(?:st|nd|rd|th|er)?";
    private static final String GAP = "(?:[-./, ]{0,2}| de )";
    private static final String WEEKDAY =
            "(?:(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*|\\p{L}{3,7}(?:[dt]ag|d[iì])|Mittwoch|[Dd]imanche),? )?(?:den )?";
    private static final Pattern NUMERIC =
            Pattern.compile("([0-9]{4}|[0-9]{1,2})([-/. ]) ?([0-9]{1,2})\\2 ?([0-9]{4}|[0-9]{1,2})\\.?" + TIME);
    private static final Pattern COMPACT = Pattern.compile("([0-9]{8})(?:[0-9]{6}|\\.0+)?" + TIME);
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile(WEEKDAY + ORDINAL + GAP + "(\\p{L}{3,})" + GAP + YEAR + TIME);
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile(WEEKDAY + "(\\p{L}{3,})" + GAP + ORDINAL + "[-./, ]{1,2}" + YEAR + TIME);
    private static final Pattern YEAR_THEN_NAME =
            Pattern.compile("([0-9]{4})" + GAP + "(\\p{L}{3,})" + GAP + "([0-9]{1,2})" + TIME);

    static boolean isIso(String text) {
        return text.length() == "2025-12-31".length()
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && Texts.isDigits(text, 0, 4)
                && Texts.isDigits(text, 5, 7)
                && Texts.isDigits(text, 8, 10);
    }

    /**
     * Null where the text is no date.
     *
     * @param declared whether a mapping gives the order, which admits forms that are too doubtful otherwise
     */
    public static @Nullable WrittenDay of(String text, boolean declared) {
        if (isIso(text)) {
            return fixed(text.substring(0, 4), text.substring(5, 7), text.substring(8));
        } else if (text.length() > LONGEST) {
            return null;
        }
        Matcher form = NUMERIC.matcher(text);
        if (form.matches()) {
            return numeric(form, declared);
        } else if (form.usePattern(COMPACT).matches()) {
            return compact(form.group(1));
        } else if (declared && text.length() == "251231".length() && Texts.isDigits(text, 0, text.length())) {
            return new WrittenDay(
                    text.substring(0, 2), text.substring(2, 4), text.substring(4), FormatEvidence.ANY, false, false);
        } else if (form.usePattern(DAY_THEN_NAME).matches()) {
            return named(form.group(3), form.group(2), form.group(1));
        } else if (form.usePattern(NAME_THEN_DAY).matches()) {
            return named(form.group(3), form.group(1), form.group(2));
        }
        return form.usePattern(YEAR_THEN_NAME).matches() ? named(form.group(1), form.group(2), form.group(3)) : null;
    }

    private static @Nullable WrittenDay numeric(Matcher form, boolean declared) {
        String first = form.group(1);
        String third = form.group(4);
        if (first.length() == 4) {
            return third.length() == 4 ? null : fixed(first, form.group(3), third);
        }
        // 21-04-03 may be an ISO date cut short; with points or slashes a short year stands last.
        boolean yearMayLead = first.length() == 2
                && third.length() < 4
                && (declared || (form.group(2).equals("-") && form.group(3).length() == 2));
        int orders = (third.length() > 1 ? DAY_FIRST | MONTH_FIRST : 0) | (yearMayLead ? YEAR_FIRST : 0);
        return new WrittenDay(
                first, form.group(3), third, orders, false, form.group(2).equals("."));
    }

    /** No month is 19 or 20, so the place of the year is never in doubt. */
    private static WrittenDay compact(String digits) {
        return digits.startsWith("19", 4) || digits.startsWith("20", 4)
                ? new WrittenDay(
                        digits.substring(0, 2),
                        digits.substring(2, 4),
                        digits.substring(4),
                        DAY_FIRST | MONTH_FIRST,
                        false,
                        false)
                : fixed(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
    }

    private static @Nullable WrittenDay named(String year, String name, String day) {
        int month = MonthNames.number(name);
        return month == 0 ? null : fixed(year, String.valueOf(month), day);
    }

    private static WrittenDay fixed(String year, String month, String day) {
        return new WrittenDay(year, month, day, YEAR_FIRST, true, false);
    }

    /** The orders in which this is a day that exists. */
    int possibleOrders() {
        int possible = 0;
        for (int order = DAY_FIRST; order <= YEAR_FIRST; order <<= 1) {
            possible |= in(order) == null ? 0 : order;
        }
        return possible;
    }

    /** The day in one order; null where there is none. */
    @Nullable
    LocalDate in(int order) {
        if ((orders & order) == 0) {
            return null;
        }
        return switch (order) {
            case DAY_FIRST -> day(third, second, first);
            case MONTH_FIRST -> day(third, first, second);
            default -> day(first, second, third);
        };
    }

    private static @Nullable LocalDate day(String yearText, String monthText, String dayText) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year <= PIVOT ? 2000 : 1900;
        }
        int month = Integer.parseInt(monthText);
        int day = Integer.parseInt(dayText);
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? LocalDate.of(year, month, day)
                : null;
    }
}
