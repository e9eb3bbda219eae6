package eu.ownfunds.support;

import eu.ownfunds.facts.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Compares the names of tables, columns and words as people write them. */
public final class Names {
    private static final int SHORTEST_ABBREVIATION = 7;

    private Names() {}

    /** The end of a message about an unknown name: "; did you mean x?", or nothing. */
    public static String hint(String name, Collection<String> known) {
        return nearest(name, known).map(near -> "; did you mean " + near + "?").orElse("");
    }

    /** The known name of which this one is probably a misspelling or an abbreviation. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String folded = Words.fold(name);
        return known.stream()
                .filter(each -> isNear(folded, Words.fold(each)))
                .min(Comparator.comparingInt((String each) -> distance(folded, Words.fold(each)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static boolean isNear(String name, String known) {
        if (name.length() >= SHORTEST_ABBREVIATION && name.length() * 2 > known.length() && known.startsWith(name)) {
            return true;
        }
        // One slip in a short name, two in a name of eight letters, three in one of sixteen.
        int allowed = Math.min(3, 1 + known.length() / 8);
        return Math.abs(name.length() - known.length()) <= allowed && distance(name, known) <= allowed;
    }

    private static int distance(String name, String known) {
        return new DamerauLevenshteinDistance().apply(name, known);
    }
}
