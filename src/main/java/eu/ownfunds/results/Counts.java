package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import java.util.Locale;

/** How every text and page spells a count, the same in any locale. */
@Internal
public final class Counts {
    private Counts() {}

    public static String of(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** "1 step", "1,200 steps". */
    public static String of(long count, String noun) {
        return of(count, noun, noun + "s");
    }

    public static String of(long count, String one, String many) {
        return of(count) + " " + (count == 1 ? one : many);
    }
}
