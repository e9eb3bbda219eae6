package eu.ownfunds.support;

import java.util.Locale;
import java.util.regex.Pattern;

/** Text for a workbook, in which {@code _x0041_} stands for the character of that number. */
public final class SheetText {
    /** What would be read as an escape, and what XML cannot hold. */
    private static final Pattern SPECIAL =
            Pattern.compile("_(?=[xX]\\p{XDigit}{1,4}[_\\p{Cntrl}])|[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\t\\n]]");

    private SheetText() {}

    /** The form in which a spreadsheet shows this very text. */
    public static String escaped(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
