package eu.ownfunds.input.values;

import eu.ownfunds.schema.Bounds;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person wrote it, before it is known which mark is the decimal one.
 *
 * @param digits the digits with their marks, and any exponent
 * @param sign the sign or code of a currency, or {@code %}, that stood beside it; or empty
 */
public record WrittenNumber(boolean negative, String digits, String sign) {
    static final int POINT = 1;
    static final int COMMA = 2;

    private static final int LONGEST = 200;
    private static final String SIGN = "((?:[\\p{L}\\p{Sc}]{1,4}+\\.?|%)?) ?";
    private static final Pattern FORM = Pattern.compile("([-+(]?) ?" + SIGN + "([-+(]?) ?"
            + "([.,]?[0-9](?:[0-9.,' ]*[0-9])?(?:[.,]--?|\\.)?(?:[eE][+-]?[0-9]+)?) ?([-)]?) ?" + SIGN + "([-)]?)");

    /** Null where the text is no number. */
    public static @Nullable WrittenNumber of(String text) {
        if (isPlain(text)) {
            return new WrittenNumber(false, text, "");
        }
        Matcher form = FORM.matcher(text);
        if (text.length() > LONGEST
                || !form.matches()
                || !(form.group(2).isEmpty() || form.group(6).isEmpty())) {
            return null;
        }
        // 1.000,- is a round thousand, and not a negative one.
        String digits = form.group(4).endsWith("-") ? form.group(4).replaceFirst("--?$", "0") : form.group(4);
        String sign = form.group(2) + form.group(6);
        return switch (form.group(1) + form.group(3) + "n" + form.group(5) + form.group(7)) {
            case "n", "+n" -> new WrittenNumber(false, digits, sign);
            case "-n", "n-", "(n)" -> new WrittenNumber(true, digits, sign);
            default -> null;
        };
    }

    /** Digits with at most one point after the first: nearly every number, and much quicker to tell than by pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.', 1);
        return point < 0
                ? !text.isEmpty() && Texts.isDigits(text, 0, text.length())
                : Texts.isDigits(text, 0, point) && Texts.isDigits(text, point + 1, text.length());
    }

    /** The decimal marks with which this is a number: {@link #POINT}, {@link #COMMA}, both or neither. */
    int marks(boolean mayBeGrouped) {
        return (fits('.', mayBeGrouped) ? POINT : 0) | (fits(',', mayBeGrouped) ? COMMA : 0);
    }

    /** False for most numbers that are not far below one, and quick to tell. */
    boolean mayBeTiny() {
        return digits.contains("000000") || digits.indexOf('-') > 0;
    }

    /** Whether the choice of mark makes any difference. */
    boolean hasMark() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }

    private boolean fits(char mark, boolean mayBeGrouped) {
        int exponent = Math.max(digits.indexOf('e'), digits.indexOf('E'));
        int end = exponent < 0 ? digits.length() : exponent;
        int at = digits.indexOf(mark);
        int whole = at < 0 ? end : at;
        return Texts.isDigits(digits, whole + 1, end)
                && (Texts.isDigits(digits, 0, whole) || (mayBeGrouped && exponent < 0 && isGrouped(whole)));
    }

    /** In threes, or as in India: 12,34,567. */
    private boolean isGrouped(int end) {
        if (end < "1,000".length() || digits.charAt(0) == '0' || !Texts.isDigits(digits, end - 3, end)) {
            return false;
        }
        char separator = digits.charAt(end - 4);
        return !Texts.isDigit(separator)
                && (isInGroups(end - 4, separator, 3) || (separator == ',' && isInGroups(end - 4, separator, 2)));
    }

    private boolean isInGroups(int end, char separator, int size) {
        for (int at = 0; at < end; at++) {
            boolean between = (end - at) % (size + 1) == 0;
            if (between ? at == 0 || digits.charAt(at) != separator : !Texts.isDigit(digits.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    /** The value with one of its {@link #marks}. */
    BigDecimal value(int mark) throws BadCell {
        BigDecimal number = ofAnySize(mark);
        if (!Bounds.isOfSaneSize(number)) {
            throw new BadCell(Bounds.saneSize());
        }
        return number;
    }

    /** The same, however many digits it has. */
    BigDecimal ofAnySize(int mark) throws BadCell {
        char decimal = mark == POINT ? '.' : ',';
        char[] plain = new char[digits.length()];
        int length = 0;
        for (int at = 0; at < plain.length; at++) {
            char each = digits.charAt(at);
            if (each == decimal) {
                plain[length++] = '.';
            } else if (each != '.' && each != ',' && each != ' ' && each != '\'') {
                plain[length++] = each;
            }
        }
        try {
            BigDecimal number = length > LONGEST ? null : new BigDecimal(plain, 0, length);
            if (number != null) {
                return negative ? number.negate() : number;
            }
        } catch (NumberFormatException exponentOverflows) {
            throw new BadCell(Bounds.saneSize());
        }
        throw new BadCell(Bounds.saneSize());
    }
}
