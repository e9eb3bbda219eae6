package eu.ownfunds.input;

import eu.ownfunds.facts.Money;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What a title or a column's name says of the unit of the amounts under it. */
final class Captions {
    static final String NOT_WHOLE = "suggests that the amounts are not in whole units; to say what they are in, "
            + Formats.advice("unit: 1000", "unit: 1");

    private Captions() {}

    /** Compiled only where there is a caption. */
    private static final class Scale {
        private static final String CURRENCY = "(eur|euros?|€|usd|gbp|chf|sek|dkk|nok|pln|czk|huf|ron|bgn|kr|zł|kč)";
        static final Pattern WORDS = Pattern.compile("(?iu)(?<![\\p{L}0-9])(thousands?|[mb]illions?|millionen|mio|mln"
                + "|mrd|mld|tsd|tausend|milliers|migliaia|milioni|millones|miles de|milhares|milhões|duizend(en)?"
                + "|miljoen(en)?|tys|tysiącach|tis|tisících|tusen(tals?)?|tusinde?r?|miljoner|millioner|tuhatta|milj"
                + "|ezer|хил|χιλ|cents|centimes|in cent|000s|[tkm]\\.? ?" + CURRENCY + "|" + CURRENCY
                + " ?(k|m|mn|bn|'?000s?)|'000|x ?1[., ]?000|(^|(?<=[(,] ?|\\bin? ))1[., ]?000 ?" + CURRENCY
                + ")(?![\\p{L}0-9]|[.,][0-9])");
    }

    static boolean speaksOfScale(String caption) {
        return Scale.WORDS.matcher(Texts.plain(caption).replace('_', ' ')).find();
    }

    /** Names match without their punctuation, and a mapping takes any: "Provisions %" must not pass for amounts. */
    static Optional<String> objection(Field field, String name, boolean mapped) {
        if (field.type() != Money.class || name.equals(field.column().name())) {
            return Optional.empty();
        } else if (name.contains("%") && !mapped) {
            return Optional.of("this name suggests rates; expected amounts");
        }
        return mapped && !field.hasUnit() && speaksOfScale(name)
                ? Optional.of("this name " + NOT_WHOLE)
                : Optional.empty();
    }

    /** Warns of each column of amounts that is named for another currency than it is read in. */
    static void checkCurrency(Header header, String currency, Consumer<String> warn) {
        if (header.fields().stream().anyMatch(Field::isCurrency)) {
            return;
        }
        for (Field field : header.fields()) {
            String name = header.names().get(field.place());
            if (field.type() == Money.class && !name.equals(field.column().name()) && namesAnother(name, currency)) {
                warn.accept(header.origin() + ", column " + name + ": the amounts are read as " + currency
                        + "; if they are not, give the rows a currency, or set institution.currency");
            }
        }
    }

    private static boolean namesAnother(String name, String currency) {
        return Arrays.stream(name.split("[ _()\\[\\],]+", -1))
                .filter(word -> word.matches("\\p{Sc}|[A-Z]{3}") && !word.equals("ALL"))
                .anyMatch(word -> CurrencySigns.isOne(word) && !CurrencySigns.fits(word, currency));
    }
}
