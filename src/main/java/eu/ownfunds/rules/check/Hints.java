package eu.ownfunds.rules.check;

import eu.ownfunds.facts.Words;
import eu.ownfunds.support.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests the name that was meant. */
public final class Hints {
    private static final int STEM = 3;
    private static final int LONGEST_LIST = 14;

    private Hints() {}

    /** The end of a message: the nearest name, or else all of them where they are few, or nothing. */
    public static String of(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> "; did you mean `" + near + "`?")
                .orElseGet(() -> choice(known));
    }

    static String choice(Collection<String> known) {
        return known.isEmpty() || known.size() > LONGEST_LIST
                ? ""
                : known.stream().distinct().sorted().collect(Collectors.joining("`, `", "; choose from `", "`"));
    }

    /** A misspelling first; then a name that this one shortens, as {@code gross_amt} does, or lengthens. */
    static Optional<String> nearest(String name, Collection<String> known) {
        String folded = Words.fold(name);
        return Names.nearest(name, known)
                .or(() -> known.stream()
                        .filter(each -> shortens(folded, Words.fold(each)) || shortens(Words.fold(each), folded))
                        .min(Comparator.comparingInt((String each) ->
                                        Math.abs(Words.fold(each).length() - folded.length()))
                                .thenComparing(Comparator.naturalOrder())));
    }

    private static boolean shortens(String brief, String full) {
        if (brief.length() < STEM || brief.length() * 2 < full.length()) {
            return false;
        }
        int matched = 0;
        for (int at = 0; at < full.length() && matched < brief.length(); at++) {
            matched += full.charAt(at) == brief.charAt(matched) ? 1 : 0;
        }
        return matched == brief.length() && (full.startsWith(brief.substring(0, STEM)) || full.endsWith(brief));
    }
}
