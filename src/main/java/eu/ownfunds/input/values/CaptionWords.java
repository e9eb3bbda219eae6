package eu.ownfunds.input.values;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The form of a caption in which {@link Scales} and {@link CurrencyNames} look for their words. */
public final class CaptionWords {
    static final String START = "(?<![\\p{L}0-9])";
    static final String END = "(?![\\p{L}0-9])";
    /** "In", as the languages of the Union put it before a unit. */
    static final String IN = START + "(?:in|en|em|i|u|v|w|в|σε|f') ?";

    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{3})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("[\\s_]+");

    /** "Loans over 1 million" says which loans are listed, and not how. */
    private static final Pattern LIMIT = Pattern.compile("(?:[<>≤≥]=?|" + START
            + "(?:over|above|under|below|than|up to|exceeding|least|total|sum|summe|uber|ueber|unter|ab|bis|als|plus de"
            + "|moins de|superieure?s? a|oltre|sopra|superior[ie]?s? a|mas de|acima de|boven|vanaf|powyzej|ponizej|nad"
            + "|peste|yli|alle|ule|virs|iznad|над|ανω των):?) ?(?:\\p{Sc}|[a-z]{3} )? ?"
            + "(?![0-9]{1,2}[./][0-9]{1,2}[./]|(?:19|20)[0-9]{2}(?![0-9]))[1-9](?:[0-9]|[.,' ](?=[0-9]))*+ ?"
            + "(?:(?!in )[\\p{L}\\p{Sc}]+\\.?)?");

    private CaptionWords() {}

    /** The caption with a space between its words, be they written {@code saldo_usd} or {@code SaldoUsd}. */
    public static String spaced(String caption) {
        String text = Texts.plain(Texts.clean(caption)).replaceAll("[‘`´]", "'").replace("EFt", "E Ft");
        return GAP.matcher(HUMP.matcher(text).replaceAll(" ")).replaceAll(" ");
    }

    /** The same in small letters, without accents, and without the limits that it states. */
    static String folded(String caption) {
        String letters = Normalizer.normalize(spaced(caption).toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return LIMIT.matcher(ACCENT.matcher(letters).replaceAll("")).replaceAll(" ~ ");
    }
}
