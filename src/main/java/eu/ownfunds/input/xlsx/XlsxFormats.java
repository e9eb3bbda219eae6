package eu.ownfunds.input.xlsx;

import eu.ownfunds.input.values.NumberLabel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each style of a workbook says that a number is: a date, a percentage, or digits padded with zeros. */
final class XlsxFormats {
    private static final int MOST_STYLES = 500_000;
    private static final int LONGEST_FORMAT = 1_000;
    /** Quoted and escaped text, padding, and brackets for a colour, a condition or a locale. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?!h+]|m+]|s+])[^]]*]");

    private static final Pattern SHOWN = Pattern.compile(LITERAL + "|[eE][+-]|.");
    private static final Pattern SCALING = Pattern.compile("[0#?](,+)(?![,0#?])");
    /** The locales that settle which dollar or crown a sign stands for. */
    private static final Map<String, String> CURRENCY_OF_PLACE = Map.of(
            "409", "USD", "en-us", "USD", "1009", "CAD", "c09", "AUD", "406", "DKK", "da-dk", "DKK", "41d", "SEK",
            "sv-se", "SEK", "414", "NOK", "nb-no", "NOK");

    private static final Pattern PIECE = Pattern.compile("[0-]|\"[\\w/-]*\"|\\\\[\\w/-]");
    private static final Pattern MASK = Pattern.compile("(?:" + PIECE + "){1,64}");
    private static final Format PLAIN = new Format(Shape.PLAIN, "");

    private final List<Format> ofStyle = new ArrayList<>();

    /** How a number is shown. */
    enum Shape {
        PLAIN,
        DATE,
        TIME,
        /** 0.3 is shown as 30%. */
        PERCENTAGE,
        /** 30 is shown as 30%. */
        PERCENT_SIGN
    }

    /** A number format. One that makes an id of a whole number, as {@code 000} and {@code "L"00-00} do, has a mask. */
    record Format(Shape shape, String mask, @Nullable NumberLabel label) {
        Format(Shape shape, String mask) {
            this(shape, mask, null);
        }

        /** Fills the mask's zeros from the right; its first takes whatever digits are left. */
        String masked(String digits) {
            List<String> pieces =
                    PIECE.matcher(mask).results().map(MatchResult::group).toList();
            StringBuilder shown = new StringBuilder();
            int end = digits.length();
            for (int place = pieces.size() - 1; place >= 0; place--) {
                if (pieces.get(place).equals("0")) {
                    int start = place == pieces.indexOf("0") ? 0 : Math.max(0, end - 1);
                    shown.insert(0, end == 0 ? "0" : digits.substring(start, end));
                    end = start;
                } else {
                    shown.insert(0, pieces.get(place).replaceAll("[\"\\\\]", ""));
                }
            }
            return shown.toString();
        }
    }

    private XlsxFormats() {}

    static XlsxFormats read(XlsxArchive archive, Optional<String> name) throws IOException {
        XlsxFormats formats = new XlsxFormats();
        if (name.isEmpty()) {
            return formats;
        }
        Map<Integer, Format> known = new HashMap<>();
        List<Integer> used = new ArrayList<>();
        try (XlsxPart part = archive.part(name.get())) {
            String section = "";
            while (part.nextWithin(1)) {
                if (part.depth() == 2) {
                    section = part.name();
                } else if (section.equals("numFmts") && part.name().equals("numFmt")) {
                    String code = part.attribute("formatCode");
                    if (code.length() > LONGEST_FORMAT) {
                        throw part.damaged("a number format is too long");
                    }
                    known.put(part.whole(part.attribute("numFmtId")), custom(code));
                } else if (section.equals("cellXfs") && part.name().equals("xf")) {
                    String id = part.attribute("numFmtId");
                    used.add(id.isEmpty() ? 0 : part.whole(id));
                }
                if (known.size() + used.size() > MOST_STYLES) {
                    throw part.refusal("the workbook has more than " + MOST_STYLES + " styles, which is the limit");
                }
            }
        }
        used.forEach(id -> formats.ofStyle.add(known.computeIfAbsent(id, XlsxFormats::builtIn)));
        return formats;
    }

    Format of(int style) {
        return style < ofStyle.size() ? ofStyle.get(style) : PLAIN;
    }

    /** The formats that ECMA-376 numbers; those from 27 on are East Asian and Thai. */
    private static Format builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> new Format(Shape.PERCENTAGE, "");
            case 14,
                    15,
                    16,
                    17,
                    22,
                    27,
                    28,
                    29,
                    30,
                    31,
                    34,
                    35,
                    36,
                    50,
                    51,
                    52,
                    53,
                    54,
                    55,
                    56,
                    57,
                    58,
                    71,
                    72,
                    73,
                    74,
                    77,
                    81 -> new Format(Shape.DATE, "");
            case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> new Format(Shape.TIME, "");
            default -> PLAIN;
        };
    }

    private static Format custom(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        String bare = LITERAL.matcher(lower).replaceAll("").split(";", -1)[0].replace("general", "#");
        boolean placeholders = hasAny(bare.replaceAll("s[.,]0+", "s"), "0#?");
        if (!placeholders && (hasAny(bare, "dy") || (hasAny(bare, "m") && !hasAny(bare, "hs")))) {
            return new Format(Shape.DATE, "");
        } else if (!placeholders && hasAny(bare, "hms") && hasAny(bare, ":[")) {
            return new Format(Shape.TIME, "");
        } else if (bare.contains("%")) {
            return new Format(Shape.PERCENTAGE, "");
        } else if (lower.split(";", -1)[0].replace("_%", "").contains("%")) {
            return new Format(Shape.PERCENT_SIGN, "");
        }
        String mask = code.split(";", -1)[0].replaceFirst("^#+", "");
        return MASK.matcher(mask).matches() && bare.replaceAll("[^0]", "").length() > 1
                ? new Format(Shape.PLAIN, mask)
                : new Format(Shape.PLAIN, "", label(code, bare).orElse(null));
    }

    /** A comma after the last digit shows thousands of the stored number, and is no doubt about the number itself. */
    private static Optional<NumberLabel> label(String code, String bare) {
        StringBuilder text = new StringBuilder();
        for (Matcher part = SHOWN.matcher(code.replaceAll("(?i)general", "#"));
                part.find() && !part.group().equals(";"); ) {
            String piece = part.group();
            if (piece.startsWith("[$")) {
                String[] sign = piece.substring(2, piece.length() - 1).split("-", 2);
                String place = sign.length > 1 ? sign[1].replaceFirst("^0+", "").toLowerCase(Locale.ROOT) : "";
                boolean shared = sign[0].matches("\\$|kr\\.?");
                text.append(' ')
                        .append(shared ? CURRENCY_OF_PLACE.getOrDefault(place, sign[0]) : sign[0])
                        .append(' ');
            } else if (piece.startsWith("\"") || piece.startsWith("\\")) {
                text.append(piece.substring(1).replace("\"", ""));
            } else {
                text.append(piece.matches("[\\p{L}\\p{Sc}]") ? piece : " ");
            }
        }
        Matcher commas = SCALING.matcher(bare);
        return NumberLabel.of(
                text.toString(), commas.find() ? 3 * commas.group(1).length() : 0);
    }

    private static boolean hasAny(String text, String characters) {
        return text.chars().anyMatch(each -> characters.indexOf(each) >= 0);
    }
}
