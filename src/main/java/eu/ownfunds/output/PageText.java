package eu.ownfunds.output;

import com.samskivert.mustache.Escapers;
import java.util.Locale;

/** The form that users' text has in every page of a result. */
public final class PageText {
    private PageText() {}

    /** Escapes the markup, and spells out every character that is invisible or would reorder its neighbours. */
    public static String escaped(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (isHidden(character)) {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", character));
            } else {
                shown.appendCodePoint(character);
            }
        }
        return Escapers.HTML.escape(shown.toString());
    }

    /** Whether a character is spelt out. */
    public static boolean isHidden(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE -> true;
            default -> (character & 0xFFFE) == 0xFFFE;
        };
    }
}
