package eu.ownfunds.input.values;

import eu.ownfunds.facts.Words;
import java.text.Normalizer;

/** Takes from a cell what its writer cannot see, so that texts which look alike are alike. */
public final class Texts {
    private static final char END_OF_FILE = 0x1A;
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    private Texts() {}

    /** The text without blanks at its ends, with ordinary spaces, and with each accent joined to its letter. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        String cut = text.substring(start, end);
        if (isAscii(cut)) {
            return cut;
        }
        StringBuilder spaced = new StringBuilder(cut.length());
        cut.chars().forEach(each -> spaced.append(Character.isSpaceChar(each) ? ' ' : (char) each));
        return Normalizer.normalize(spaced, Normalizer.Form.NFC);
    }

    /** A number, date or word with the ordinary forms of its digits, letters, dashes and apostrophes. */
    static String plain(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        text.chars().forEach(each -> plain.append(plain((char) each)));
        return plain.toString();
    }

    private static char plain(char character) {
        if (character >= '\uFF01' && character <= '\uFF5E') {
            return (char) (character - FULL_WIDTH_OFFSET);
        } else if (character == '\u2212' || (character >= '\u2010' && character <= '\u2015')) {
            return '-';
        }
        return character == '\u2019' ? '\'' : character;
    }

    public static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    public static boolean isDigits(String text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (!isDigit(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBlank(char character) {
        if (character < 0x80) {
            return character <= ' '
                    && (Character.isWhitespace(character) || character == 0 || character == END_OF_FILE);
        }
        return Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT;
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** A name without case, spaces or punctuation, unless it is all punctuation, such as #. */
    public static String fold(String name) {
        String folded = Words.fold(Texts.plain(name));
        return folded.isEmpty() ? name : folded;
    }
}
