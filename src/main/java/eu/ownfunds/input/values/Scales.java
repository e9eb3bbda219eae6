package eu.ownfunds.input.values;

import static eu.ownfunds.input.values.CaptionWords.END;
import static eu.ownfunds.input.values.CaptionWords.IN;
import static eu.ownfunds.input.values.CaptionWords.START;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The thousands, millions or cents that a caption names, in any language of the Union. */
public final class Scales {
    private static final String THOUSANDS =
            "thousands?|thous|ths|tsnd|thsd|tsd|tausend(?:e|en|er|euro)?|milliers?|migliaia|milhar(?:es)?"
                    + "|millares|miles de|duizend(?:en|tal|tallen)?|dzd|tys|tysi(?:ac|ace|ecy|acach)|tis|tisic(?:e|ich|och|ov|u)?"
                    + "|tisoc(?:ih|ev|ah)?|tisuc(?:a|e|u|ama)|hiljad(?:a|ama)|tusen(?:tals?)?|tusind(?:e|er)?|tusinder?"
                    + "|tuhat(?:ta)?|tuhan(?:det|detes|sia|sina|sissa|net)|tukst(?:\\p{L}+)?|ezer(?:ben|forint\\p{L}*)?"
                    + "|ezrekben|хил(?:яди)?|χιλ(?:ιαδ(?:ες|ων|α))?|eluf|(?:na )?milte|mii";
    private static final String MILLIONS =
            "millions?|million(?:en|er|s)|(?<!\\b(?:il|del|al|nel|dal) )mio|mln|milion[ei]?"
                    + "|milion(?:ach|ow|ech|och|ov|u|y)|milioane|millon(?:es)?|milhoes|milhao|miljoen(?:en)?|milj"
                    + "|miljon(?:er|it|ites|os|i|u)|miljoon(?:aa|ina|issa|ia)|milijon(?:ih|ov|ais|ai|u|a)?|milijun(?:a|ima)?"
                    + "|millio(?:ban)?|miljuni?|milliuin|milliun|млн|милион[аи]?|εκατ(?:ομμυρι(?:α|ων|ο))?";
    private static final String BILLIONS =
            "billions?|mrd|mld|mil+[ij]ard\\p{L}{0,4}|млрд|милиард[аи]?|δισ(?:εκατομμυρια)?";

    /** The words that leave no doubt, as a pattern. */
    static final String WORDS = "(?:" + THOUSANDS + "|" + MILLIONS + "|" + BILLIONS + ")";

    private Scales() {}

    private record Scale(BigDecimal unit, Pattern pattern) {}

    /** Compiled only where there is a caption. */
    private static final class Patterns {
        private static final String MONEY = CurrencyNames.ANY;
        /** Not the tail of a longer number. */
        private static final String FIRST = "(?<![\\p{L}0-9]|[0-9][.,']|(?<![0-9])[0-9]{1,3} )";

        private static final String LAST = "(?![\\p{L}0-9]|[.,'][0-9]| [0-9]{3}(?![0-9]))";

        private static final String UNIT = "(?:units? of|units?|scale|multiplier|einheit|unite|unita|unidade?|eenheid"
                + "|enhe[dt]|yksikko|jednostka|jednotka)(?: ?[:=] ?| )";

        static final List<Scale> ALL = List.of(
                scale(
                        "1000000000",
                        BILLIONS + "|(?:miles de millones|mil mil(?:lones|hoes))",
                        "bn|bln|mds?|mia",
                        "(?:b|md)",
                        ""),
                scale(
                        "1000000",
                        MILLIONS,
                        "mn|mm|mill|εκ|mil(?=\\.)",
                        "m",
                        digits("000[.,' ]?000") + "|10(?:\\^6|⁶)|" + START + "m ?ft" + END),
                scale(
                        "1000",
                        THOUSANDS,
                        "mil|mila|mille|miles?|mgl|migl|elf|tuh|tus|th|thou",
                        "[kt]",
                        digits("000") + "|10(?:\\^3|³)|" + START + "e\\.? ?(?:ft|huf)" + END + "|(?<=\\p{L} )k$"),
                scale(
                        "0.01",
                        "cents|centimes|eurocents?|centesimi|centimos|groszach",
                        "cent|ct|centen|senttia",
                        "",
                        ""));

        /**
         * The pattern of one scale.
         *
         * @param words those that count wherever they stand
         * @param unsure those that count only beside a currency, after "in" or alone in brackets
         * @param letter that which counts only beside a currency, or alone in brackets
         */
        private static Scale scale(String unit, String words, String unsure, String letter, String more) {
            String both = "(?:" + unsure + (letter.isEmpty() ? "" : "|" + letter) + ")";
            return new Scale(
                    new BigDecimal(unit),
                    Pattern.compile(String.join(
                                    "|",
                                    START + "(?:" + words + ")(?:" + MONEY + ")?(?!\\p{L})",
                                    START + "(?!kft)" + both + "[. -]{0,2}(?:de |di |d')?" + MONEY + END,
                                    START + "\\p{L}?" + MONEY + "[ /(]{0,2}(?:" + words + "|(?!t\\b)" + both + ")"
                                            + "(?![\\p{L}0-9]|[-/&.]\\p{L})",
                                    IN + both + "(?![\\p{L}0-9]|[ -]\\p{L})",
                                    "(?:[(\\[]|^) ?(?!t\\b)" + both + "\\.? ?(?:[)\\]]|$)")
                            + (more.isEmpty() ? "" : "|" + more)));
        }

        /** Such as '000, €000, 000s, x 1.000 and 1 000 EUR. */
        private static String digits(String zeros) {
            String number = "1[.,' ]?" + zeros;
            return String.join(
                    "|",
                    "(?<![0-9])'" + zeros + "(?:'?s)?" + LAST,
                    FIRST + zeros + "'?s" + END,
                    "(?:" + IN + "|" + START + "[x×] ?|[×*] ?|" + START + UNIT + ")(?:" + number + "|" + zeros
                            + ")(?:'?s|er)?" + LAST,
                    "(?:[(\\[]|(?<![0-9])/) ?(?:" + number + "|\\.?" + zeros + ")(?:'?s)? ?(?:[)\\]]|$)",
                    START + MONEY + "[ /.,]{0,2}(?:" + number + "|" + zeros + ")(?:'?s)?" + LAST,
                    FIRST + "(?:" + number + "|" + zeros + ")[ /]?" + MONEY + END);
        }
    }

    /** What an amount of 1 stands for in a column, in whose name the zeros of "Balance 000" can be no code. */
    public static Optional<BigDecimal> inName(String name) {
        return in(name.replaceFirst("(?<=\\p{L})[ _]?000$", " (000)"));
    }

    /** What an amount of 1 stands for under a caption, if it says so. */
    public static Optional<BigDecimal> in(String caption) {
        if (caption.isEmpty()) {
            return Optional.empty();
        }
        String text = CaptionWords.folded(caption.replaceAll("\\bEFT\\b", "~")).strip();
        return Patterns.ALL.stream()
                .filter(scale -> scale.pattern().matcher(text).find())
                .map(Scale::unit)
                .findFirst();
    }

    /** The end of a message about a caption that names a scale. */
    public static String notWhole(BigDecimal unit) {
        return "suggests that the amounts are not in whole units; to say what they are in, "
                + Formats.advice("unit: " + unit.toPlainString(), "unit: 1");
    }
}
