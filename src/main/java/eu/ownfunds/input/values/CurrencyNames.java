package eu.ownfunds.input.values;

import static eu.ownfunds.input.values.CaptionWords.END;
import static eu.ownfunds.input.values.CaptionWords.IN;
import static eu.ownfunds.input.values.CaptionWords.START;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The currencies that a caption names, by code, sign or word, in any language of the Union. */
public final class CurrencyNames {
    /** On each line: the codes that may be meant, the signs, and the words, all {@linkplain CaptionWords folded}. */
    private static final List<Name> NAMES = """
            EUR = eur|€ = euro(?:s|a|na|ina|des|t|ban|ch|v)?|eur(?:a|u|i|ai|ais|ach|ima)|evr(?:o|ov|ih|a)|eiro|ewro|ευρω|евро
            USD = usd|us ?\\$|\\$ ?us = u\\.?s\\.?[ -]?dol+ar\\p{L}*
            GBP = gbp|£ = sterlin\\p{L}*|pounds?|pfund|funt\\p{L}*|libras?|ponden|pund|puntaa
            CHF = chf|sfr = franken|francs?|franchi|francos|frank(?:ach|ow|ban|ih|u|a)
            PLN = pln|zł|zl = z[lł]ot(?:y|ys|ych|e|i)
            CZK = czk|kc = korun(?:a|y|ach)?
            HUF = huf|ft = forint\\p{L}*
            RON = ron = lei
            BGN = bgn|лв = лева?|leva
            SEK = sek|skr = kronor
            DKK = dkk|dkr = danske kroner
            NOK = nok|nkr = norske kroner
            HRK = hrk = kuna(?:ma)?
            JPY CNY = jpy|cny|¥ = yen|yuan|renminbi
            DKK SEK NOK ISK = kr|isk = kroner|kronen|kronur|kruunua
            USD CAD AUD NZD SGD HKD MXN = \\$|cad|aud|nzd|sgd|hkd|mxn = dol+ar\\p{L}{0,4}|doleri\\p{L}*|δολαρι\\p{L}*|долар[аи]?
            """.lines().map(Name::of).toList();

    /** Any sign or word, as a pattern. */
    static final String ANY =
            NAMES.stream().map(name -> name.signs() + "|" + name.words()).collect(Collectors.joining("|", "(?:", ")"));

    /** What stands before a currency that is the caption's unit, and not its subject. */
    private static final Pattern AS_UNIT = Pattern.compile("(?:" + IN + "|[(\\[:/,] ?|^ ?|000 ?|" + Scales.WORDS
            + "\\.? (?:de |di |d'|of )?)(?:[tkm]\\.? ?|\\p{L}+ )?$");

    private static final Pattern AFTER_IN = Pattern.compile("(?:" + IN + "|[(\\[] ?)(?:[tkm]\\.? ?|\\p{L}+\\.? )?$");
    private static final int LOOK_BACK = 40;

    /** Codes that are ordinary words or abbreviations too. */
    private static final Set<String> DOUBTFUL = Set.of("ALL", "TOP", "STD", "CUP", "PEN", "SOS", "CHE", "XXX", "NPR");

    /** A currency in a caption, and the codes that it may stand for. */
    public record Named(List<String> codes) {
        @Override
        public String toString() {
            return codes.size() == 1 ? codes.get(0) : codes.get(0) + " or the like";
        }
    }

    private record Name(List<String> codes, String signs, String words, Pattern pattern) {
        static Name of(String line) {
            String[] parts = line.split(" = ", -1);
            return new Name(
                    List.of(parts[0].split(" ")),
                    parts[1],
                    parts[2],
                    Pattern.compile("(?:(?<!\\p{L})(?!kft)[tkme]?|(?=\\p{Sc}))(?:(?<sign>" + parts[1] + ")|" + parts[2]
                            + ")(?:(?<=\\p{Sc})|(?:k|m|mn|bn)?(?!\\p{L}))"));
        }
    }

    private CurrencyNames() {}

    /** In the name of a column of amounts, any currency is that of the amounts. */
    public static List<Named> inName(String name) {
        List<Named> named = find(CaptionWords.folded(name), true);
        return named.isEmpty() ? codes(CaptionWords.spaced(name), "") : named;
    }

    /** In a title a word counts only where a unit would stand: "Euro Bank" names none. */
    public static List<Named> inTitle(String title) {
        // These are also a legal entity's identifier, a transfer of funds, and a first name.
        String text = title.replaceAll("(?<!(?i:[iî]n|mii|mil\\.|milioane) )\\bLEI\\b|\\bEFT\\b|\\bRon\\b", "~");
        List<Named> named = find(CaptionWords.folded(text), false);
        return named.isEmpty() ? codes(CaptionWords.spaced(text), "(?i:" + IN + "|currency:? )") : named;
    }

    /** Of "USD loans, in EUR" only the second counts. */
    private static List<Named> find(String text, boolean anywhere) {
        List<Named> all = new ArrayList<>();
        List<Named> stated = new ArrayList<>();
        StringBuilder rest = new StringBuilder(text);
        for (Name name : NAMES) {
            for (Matcher found = name.pattern().matcher(rest.toString()); found.find(); ) {
                String before = text.substring(Math.max(0, found.start() - LOOK_BACK), found.start());
                boolean last = !text.substring(found.end()).matches("(?s)[ -]?\\p{L}.*");
                if (anywhere
                        || found.group("sign") != null
                        || (last && AS_UNIT.matcher(before).find())) {
                    (AFTER_IN.matcher(before).find() ? stated : all).add(named(name, found.group()));
                }
                rest.replace(
                        found.start(), found.end(), "~".repeat(found.group().length()));
            }
        }
        return stated.isEmpty() ? all : stated;
    }

    private static Named named(Name name, String written) {
        List<String> exact = name.codes().stream()
                .filter(written.toUpperCase(Locale.ROOT)::contains)
                .toList();
        return new Named(exact.isEmpty() ? name.codes() : exact);
    }

    /** The rarer currencies are known by their codes alone, in capitals. */
    private static List<Named> codes(String text, String after) {
        return Pattern.compile(after + START + "([A-Z]{3})" + END)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(code -> !DOUBTFUL.contains(code) && CurrencySigns.isOne(code))
                .map(code -> new Named(List.of(CurrencySigns.code(code))))
                .toList();
    }

    /** Whether there is a currency among these, and none of them is the one with this code. */
    public static boolean contradict(List<Named> named, String code) {
        return !named.isEmpty() && named.stream().noneMatch(each -> each.codes().contains(code));
    }
}
