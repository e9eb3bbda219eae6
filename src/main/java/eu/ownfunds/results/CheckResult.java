package eu.ownfunds.results;

import eu.ownfunds.errors.RuleMistake;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.util.List;

/**
 * What a check of the rules found. The counts are zero where there is a mistake.
 *
 * @param mistakes by file and line
 * @param rules how many rules are in use, in so many {@code files}
 * @param houseRules how many of them are the bank's own
 * @param switchedOff how many more its policy switches off
 */
@Json("ok")
public record CheckResult(List<RuleMistake> mistakes, int rules, int files, int houseRules, int switchedOff) {
    @Internal
    public CheckResult {
        mistakes = List.copyOf(mistakes);
    }

    /** Whether there is no mistake. */
    public boolean ok() {
        return mistakes.isEmpty();
    }
}
