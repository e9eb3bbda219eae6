package eu.ownfunds.input;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Words;
import eu.ownfunds.support.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a cell may hold, whatever the format of its column. */
final class Cells {
    static final int MOST_DECIMALS = 24;

    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int FIRST_YEAR = 1800;

    private Cells() {}

    /** Why a value cannot stand in a column, whether it was read from a file or built in Java. */
    static @Nullable String objection(Object value, boolean signed) {
        boolean negative = (value instanceof Money amount && amount.isNegative())
                || (value instanceof Rate rate && rate.isNegative())
                || (value instanceof Number number && number.longValue() < 0);
        if (negative && !signed) {
            return "expected zero or more";
        }
        if (value instanceof LocalDate day && (day.getYear() < FIRST_YEAR || day.getYear() > 9999)) {
            return "expected a day in the years " + FIRST_YEAR + " to 9999";
        }
        return value instanceof String text && text.isBlank() ? "expected some text" : null;
    }

    static boolean isOfSaneSize(BigDecimal number) {
        return (long) number.precision() - number.scale() <= MOST_WHOLE_DIGITS && number.scale() <= MOST_DECIMALS;
    }

    static String saneSize() {
        return "expected a number with at most " + MOST_WHOLE_DIGITS + " digits before the point and " + MOST_DECIMALS
                + " after it";
    }

    static boolean flag(String text) throws BadCell {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "t", "1", "1.0", "1,0", "ja", "oui", "si", "sì", "sí" -> true;
            case "wahr",
                    "vrai",
                    "vero",
                    "verdadero",
                    "waar",
                    "j",
                    "tak",
                    "prawda",
                    "kyllä",
                    "tosi",
                    "sant",
                    "sand",
                    "sann",
                    "sim",
                    "verdadeiro" -> true;
            case "no", "n", "false", "f", "0", "0.0", "0,0", "nein", "non", "nee" -> false;
            case "falsch",
                    "faux",
                    "falso",
                    "onwaar",
                    "nie",
                    "fałsz",
                    "nej",
                    "nei",
                    "ei",
                    "epätosi",
                    "falskt",
                    "falsk",
                    "usann",
                    "não" -> false;
            default -> throw new BadCell("expected yes or no");
        };
    }

    static Object word(String text, Class<?> type) throws BadCell {
        List<String> allowed = ColumnSchema.wordsOf(type);
        int index = allowed.stream().map(Words::fold).toList().indexOf(Words.fold(text));
        if (index < 0) {
            throw new BadCell(Names.nearest(text, allowed)
                            .map(near -> "did you mean " + near + "? Expected")
                            .orElse("expected")
                    + " one of " + String.join(", ", allowed));
        }
        return type.getEnumConstants()[index];
    }
}
