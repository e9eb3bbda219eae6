package eu.ownfunds.report;

import eu.ownfunds.results.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that differ from the shipped law. */
record Edits(String counted, List<String> names, String others) {
    static @Nullable Edits of(Summary summary) {
        List<String> all = summary.editedRules();
        if (all.isEmpty()) {
            return null;
        }
        return new Edits(
                counted(summary),
                all.stream()
                        .limit(Policy.SHOWN)
                        .map(name -> Text.clipped(name, Text.SENTENCE))
                        .toList(),
                all.size() <= Policy.SHOWN ? "" : Text.count(all.size() - Policy.SHOWN, "more is", "more are"));
    }

    static String counted(Summary summary) {
        return Text.count(summary.editedRules().size(), "rule", "rules");
    }
}
