package eu.ownfunds.input;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Words;
import eu.ownfunds.support.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a cell as a value. One instance serves one table, on one thread. */
final class Cells {
    private static final int LONGEST_NUMBER = 60;
    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int MOST_DECIMALS = 24;
    private static final int FIRST_YEAR = 1800;
    private static final int LARGEST_SMALL_NUMBER = 99_999;
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");
    private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

    // A loan book repeats its days and its words.
    private final Map<String, LocalDate> days = new HashMap<>();
    private final Map<Class<?>, Map<String, Object>> words = new HashMap<>();

    /** Reads a cell that is not empty. */
    Object read(String text, Class<?> type) throws BadCell {
        if (type == String.class) {
            return text;
        } else if (type == Money.class) {
            return Money.of(number(text, "an amount such as 1250.50, with no thousands separator"));
        } else if (type == LocalDate.class) {
            return day(text);
        } else if (type == Rate.class) {
            return rate(text);
        } else if (type == boolean.class) {
            return flag(text);
        } else if (type == Answer.class) {
            return flag(text) ? Answer.YES : Answer.NO;
        } else if (type == int.class || type == Integer.class) {
            return (int) whole(text, LARGEST_SMALL_NUMBER);
        } else if (type == long.class || type == Long.class) {
            return whole(text, Long.MAX_VALUE);
        }
        return word(text, type);
    }

    /** Why a value cannot stand in a column, whether it was read from a file or built in Java. */
    static @Nullable String objection(Object value, boolean signed) {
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

    static boolean isOfSaneSize(BigDecimal number) {
        return (long) number.precision() - number.scale() <= MOST_WHOLE_DIGITS && number.scale() <= MOST_DECIMALS;
    }

    static String saneSize() {
        return "expected a number with at most " + MOST_WHOLE_DIGITS + " digits before the point and " + MOST_DECIMALS
                + " after it";
    }

    private static BigDecimal number(String text, String expected) throws BadCell {
        if (!isPlain(text) && !NUMBER.matcher(text).matches()) {
            throw new BadCell("expected " + expected);
        }
        try {
            BigDecimal number = text.length() > LONGEST_NUMBER ? null : new BigDecimal(text);
            if (number != null && isOfSaneSize(number)) {
                return number;
            }
        } catch (NumberFormatException exponentOverflows) {
            throw new BadCell(saneSize());
        }
        throw new BadCell(saneSize());
    }

    /** Digits with at most one point after the first: nearly every number, and much quicker to tell than by pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.', 1);
        for (int at = 0; at < text.length(); at++) {
            if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static Rate rate(String text) throws BadCell {
        String expected = "a rate such as 0.3 or 30%";
        return Rate.of(
                text.endsWith("%")
                        ? number(text.substring(0, text.length() - 1).strip(), expected)
                                .scaleByPowerOfTen(-2)
                        : number(text, expected));
    }

    private static long whole(String text, long largest) throws BadCell {
        BigDecimal number = number(text, "a whole number");
        if (number.stripTrailingZeros().scale() > 0) {
            throw new BadCell("expected a whole number");
        }
        if (Math.abs(number.longValue()) > largest) {
            throw new BadCell("expected a whole number of at most " + largest);
        }
        return number.longValue();
    }

    private LocalDate day(String text) throws BadCell {
        LocalDate day = days.get(text);
        if (day == null) {
            if (!DAY.matcher(text).matches()) {
                throw new BadCell("expected a date written like 2025-12-31");
            }
            try {
                day = LocalDate.parse(text);
            } catch (DateTimeParseException e) {
                throw new BadCell("expected a date that exists, written like 2025-12-31");
            }
            days.put(text, day);
        }
        return day;
    }

    private static boolean flag(String text) throws BadCell {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw new BadCell("expected yes or no");
        };
    }

    private Object word(String text, Class<?> type) throws BadCell {
        Map<String, Object> known = words.computeIfAbsent(type, unused -> new HashMap<>());
        Object word = known.get(text);
        if (word == null) {
            List<String> allowed = ColumnSchema.wordsOf(type);
            int index = allowed.stream().map(Words::fold).toList().indexOf(Words.fold(text));
            if (index < 0) {
                throw new BadCell(Names.nearest(text, allowed)
                                .map(near -> "did you mean " + near + "? Expected")
                                .orElse("expected")
                        + " one of " + String.join(", ", allowed));
            }
            word = type.getEnumConstants()[index];
            known.put(text, word);
        }
        return word;
    }
}
