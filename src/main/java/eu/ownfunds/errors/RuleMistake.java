package eu.ownfunds.errors;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One mistake in the rules.
 *
 * @param file relative to the rule folder, or starting with {@code policy/}; empty where the mistake has no place
 * @param line from 1, or 0 where it has none
 * @param source the text of that line, where a check gives it; otherwise empty
 */
@Json
public record RuleMistake(String file, int line, String message, String source) {
    private static final Pattern PLACED = Pattern.compile("(?s)([^:\"\\n]+\\.(?i:drl|txt))(?::(\\d{1,9}))?: (.*)");

    @Internal
    public RuleMistake {}

    /** Takes apart one of {@link RulesException#problems()}. */
    static RuleMistake of(String problem) {
        Matcher placed = PLACED.matcher(problem);
        if (!placed.matches()) {
            return new RuleMistake("", 0, problem, "");
        }
        int line = placed.group(2) == null ? 0 : Integer.parseInt(placed.group(2));
        return new RuleMistake(placed.group(1), line, placed.group(3), "");
    }

    @Override
    public String toString() {
        return (file.isEmpty() ? "" : file + (line == 0 ? "" : ":" + line) + ": ") + message;
    }
}
