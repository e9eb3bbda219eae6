package eu.ownfunds.facts;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** How the names in Java are spelt in tables and result files. */
public final class Words {
    private Words() {}

    /** {@code non_performing} for {@code NON_PERFORMING}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A name without case, spaces or punctuation: "Gross Amount" and "gross_amount" fold alike. */
    @Internal
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        name.chars()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> folded.append((char) Character.toLowerCase(letter)));
        return folded.toString();
    }

    /** Joins texts for a sentence, sorted and without repeats: "a, b and c". */
    public static String listed(Collection<String> texts) {
        List<String> sorted = List.copyOf(new TreeSet<>(texts));
        int last = sorted.size() - 1;
        return last < 1
                ? String.join("", sorted)
                : String.join(", ", sorted.subList(0, last)) + " and " + sorted.get(last);
    }
}
