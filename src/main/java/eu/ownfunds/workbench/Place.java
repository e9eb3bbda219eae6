package eu.ownfunds.workbench;

import eu.ownfunds.results.RuleSource;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A line of a file that the workbench can open.
 *
 * @param file its name on the {@link Shelf}
 * @param line from 1, or 0 for the file as a whole
 */
record Place(String file, int line) {
    /** Null for a rule that is in no rule file: one of COREP's validation. */
    static @Nullable Place of(RuleSource rule) {
        return rule.file().toLowerCase(Locale.ROOT).endsWith(".drl")
                ? new Place(Shelf.idOfRules(rule.file()), rule.line())
                : null;
    }
}
