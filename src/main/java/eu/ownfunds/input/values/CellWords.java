package eu.ownfunds.input.values;

import eu.ownfunds.facts.Words;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.support.Names;
import java.util.List;
import java.util.Locale;

/** Reads a yes or no, and a word of a column that takes one of a few. */
final class CellWords {
    private CellWords() {}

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
