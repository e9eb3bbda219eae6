package eu.ownfunds.cli;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps users' text from acting on a terminal. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Terminal() {}

    /** The text on one line, with control characters spelt out. */
    static String safe(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
    }
}
