package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Words;
import eu.ownfunds.output.PageText;
import eu.ownfunds.results.Finding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/** How the report spells amounts, dates and users' text, the same in every locale. */
final class Text {
    /** The most bytes of the page that an id, a citation or a rule's name takes. */
    static final int ID = 120;

    /** The same for a name or a reason. */
    static final int SENTENCE = 360;

    /** The same for a finding. */
    static final int PARAGRAPH = 1200;

    private static final int LONGEST_ENTITY = "&quot;".length();
    private static final int LONGEST_SPELLING = "&lt;U+10FFFF&gt;".length();
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private Text() {}

    /** With a true minus sign, which is harder to overlook on paper than a hyphen. */
    static String amount(Money amount) {
        return amount.toString().replace('-', '−');
    }

    static String signed(Money amount) {
        return (amount.rounded().isPositive() ? "+" : "") + amount(amount);
    }

    /** An amount for a headline: {@code 14.6 million}. Below a million it is exact. */
    static String brief(Money amount) {
        BigDecimal exact = amount.toBigDecimal();
        if (exact.abs().compareTo(MILLION) < 0) {
            return amount(amount);
        }
        BigDecimal millions = exact.divide(MILLION, 1, RoundingMode.HALF_UP);
        return millions.abs().compareTo(THOUSAND) < 0
                ? millions.toPlainString().replace('-', '−') + " million"
                : amount(Money.of(exact.movePointLeft(9))) + " billion";
    }

    static BigDecimal points(Rate rate, int decimals) {
        return rate.toBigDecimal().movePointRight(2).setScale(decimals, RoundingMode.HALF_UP);
    }

    static String percent(Rate rate, int decimals) {
        return points(rate, decimals).toPlainString().replace('-', '−') + "%";
    }

    static String date(LocalDate day) {
        return day.getDayOfMonth() + " " + capitalised(Words.of(day.getMonth())) + " " + day.getYear();
    }

    static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** "a, b and c", in the order given. */
    static String listed(List<String> texts) {
        int last = texts.size() - 1;
        return (last == 0 ? "" : String.join(", ", texts.subList(0, last)) + " and ") + texts.get(last);
    }

    static String id(String id) {
        return clipped(id, ID);
    }

    /** A finding's message, in which a long id is cut first, so that the sentence survives. */
    static String message(Finding finding, int bytes) {
        String id = id(finding.subject());
        return clipped(
                id.equals(finding.subject())
                        ? finding.message()
                        : finding.message().replace(finding.subject(), id),
                bytes);
    }

    /** The text without its middle where it would take more bytes of the page. Long ids tend to differ at the end. */
    static String clipped(String text, int bytes) {
        if (head(text, bytes) == text.length()) {
            return text;
        }
        int start = text.length();
        int left = bytes / 4 - bytesOf('…');
        while (left >= bytesOf(text.codePointBefore(start))) {
            left -= bytesOf(text.codePointBefore(start));
            start = text.offsetByCodePoints(start, -1);
        }
        return text.substring(0, head(text, bytes - bytes / 4)) + "…" + text.substring(start);
    }

    private static int head(String text, int bytes) {
        int end = 0;
        int left = bytes;
        while (end < text.length() && left >= bytesOf(text.codePointAt(end))) {
            left -= bytesOf(text.codePointAt(end));
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private static int bytesOf(int character) {
        if (PageText.isHidden(character)) {
            return LONGEST_SPELLING;
        }
        if (character < 0x80) {
            return "&<>\"'`=".indexOf(character) < 0 ? 1 : LONGEST_ENTITY;
        }
        return character < 0x800 ? 2 : 2 + Character.charCount(character);
    }
}
