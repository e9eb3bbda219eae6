package eu.ownfunds.dataset;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What is left of an id without the ways in which two systems, or two people, may write it. */
final class IdForms {
    // Cyrillic, then Greek, then Latin letters with a stroke; below each, the letter that it passes for.
    private static final String LOOK_ALIKES = "АВЕКМНОРСТУХІЈЅ" + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ" + "ØŁĐÐĦ";
    private static final String LOOKS_LIKE = "ABEKMHOPCTYXIJS" + "ABEZHIKMNOPTYX" + "OLDDH";
    private static final Pattern UNSEEN = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern NO_DECIMALS = Pattern.compile("(?<=^[0-9]{1,40})[.,]0+$");
    private static final Pattern EXPONENT = Pattern.compile("[1-9]\\.[0-9]{1,20}[eE]\\+?[0-9]{1,2}");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern THOUSANDS = Pattern.compile("[0-9]{1,3}([\\h,.'’][0-9]{3})+");
    private static final String WRITTEN_OUT = "äöüåøÄÖÜÅØ";
    private static final String SECOND_LETTERS = "aeoeueaaoeAEOEUEAAOE";
    private static final char GAP = '-';

    /** A number of so many digits is hardly two different ids with and without a gap. */
    private static final int LONG_NUMBER = 6;

    private IdForms() {}

    /**
     * The id without case, accents, spaces, punctuation, leading zeros and an ending ".0". A gap between two numbers
     * stays, since 1-11 is not 11-1, and so do zeros in the middle of a code, since A1B02 is not A01B2.
     */
    static String plain(String id) {
        String text = shortened(latin(decoded(whole(id))));
        StringBuilder plain = new StringBuilder(text.length());
        boolean gap = false;
        boolean firstNumber = true;
        boolean padding = false;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (isDigit(next)) {
                boolean afterDigit = !plain.isEmpty() && isDigit(plain.charAt(plain.length() - 1));
                if (gap && afterDigit) {
                    plain.append(GAP);
                }
                padding = (padding || gap || firstNumber) && next == '0' && isDigitAt(text, at + 1);
                firstNumber = false;
                plain.append(padding ? "" : String.valueOf(next));
                gap = false;
            } else {
                gap = !Character.isLetterOrDigit(next) && !Character.isSurrogate(next);
                plain.append(gap ? "" : String.valueOf(next));
            }
        }
        return plain.toString();
    }

    /** An id that has passed through a floating-point number, as it was before. */
    private static String whole(String id) {
        if (id.startsWith(".", 1) && EXPONENT.matcher(id).matches()) {
            return new BigDecimal(id).stripTrailingZeros().toPlainString();
        }
        return id.endsWith("0") ? NO_DECIMALS.matcher(id).replaceFirst("") : id;
    }

    /** A name in UTF-8 that some system has read as Windows-1252, as it was before. */
    private static String decoded(String id) {
        if (isAscii(id)) {
            return id;
        }
        String text = new String(id.getBytes(WESTERN), StandardCharsets.UTF_8);
        return new String(text.getBytes(StandardCharsets.UTF_8), WESTERN).equals(id) ? text : id;
    }

    /** A firm's name in capitals, without the words that are as often abbreviated. */
    private static String shortened(String name) {
        return name.indexOf(' ') < 0
                ? name
                : name.replace(" AND ", " & ").replace(" UND ", " & ").replace(" LIMITED", " LTD");
    }

    /** The same, with ü as ue and no gaps at all. Ids of one loose form are alike only where {@link #areAlike}. */
    static String loose(String id) {
        return plain(writtenOut(joined(id)));
    }

    /** Whether two ids of one {@link #loose} form, and of two {@link #plain} ones, may stand for the same thing. */
    static boolean areAlike(String one, String other) {
        String first = plain(writtenOut(one));
        String second = plain(writtenOut(other));
        return !plain(one).equals(plain(other))
                && (first.equals(second) || isGrouped(one, second) || isGrouped(other, first));
    }

    /** Whether the loose form may differ from the plain one. */
    static boolean hasLooseForm(String id) {
        return !id.equals(writtenOut(joined(id)));
    }

    private static boolean isGrouped(String id, String whole) {
        return whole.indexOf(GAP) < 0
                && (THOUSANDS.matcher(id).matches()
                        || whole.chars().filter(IdForms::isDigit).count() >= LONG_NUMBER);
    }

    /** Without the one character between two digits. */
    private static String joined(String id) {
        StringBuilder joined = new StringBuilder(id.length());
        for (int at = 0; at < id.length(); at++) {
            if (Character.isLetterOrDigit(id.charAt(at)) || !isDigitAt(id, at - 1) || !isDigitAt(id, at + 1)) {
                joined.append(id.charAt(at));
            }
        }
        return joined.toString();
    }

    private static String writtenOut(String id) {
        if (isAscii(id)) {
            return id;
        }
        String text = Normalizer.normalize(id, Normalizer.Form.NFC);
        for (int at = 0; at < WRITTEN_OUT.length(); at++) {
            text = text.replace(WRITTEN_OUT.substring(at, at + 1), SECOND_LETTERS.substring(2 * at, 2 * at + 2));
        }
        return text;
    }

    private static String latin(String id) {
        if (isAscii(id)) {
            return id.toUpperCase(Locale.ROOT);
        }
        String text = UNSEEN.matcher(Normalizer.normalize(id, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .replace("Æ", "AE")
                .replace("Œ", "OE")
                .replace("ẞ", "SS");
        StringBuilder latin = new StringBuilder(text);
        for (int at = 0; at < text.length(); at++) {
            int place = LOOK_ALIKES.indexOf(text.charAt(at));
            if (place >= 0) {
                latin.setCharAt(at, LOOKS_LIKE.charAt(place));
            }
        }
        return latin.toString();
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > Byte.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    static boolean isDigitAt(String text, int at) {
        return at >= 0 && at < text.length() && isDigit(text.charAt(at));
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
