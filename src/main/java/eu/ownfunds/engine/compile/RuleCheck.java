package eu.ownfunds.engine.compile;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.rules.RuleFolder;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Loads rules for someone who wants every mistake at once: those within files, and those between them. */
public final class RuleCheck {
    private static final Pattern PLACED = Pattern.compile("(?s)(.+?):(\\d{1,9}): (.*)");

    /**
     * A problem taken apart.
     *
     * @param path the file's path within its folder; empty where the problem has no place
     */
    public record Problem(String path, int line, String message) {
        public static Problem of(String problem) {
            Matcher placed = PLACED.matcher(problem);
            return placed.matches()
                    ? new Problem(placed.group(1), Integer.parseInt(placed.group(2)), placed.group(3))
                    : new Problem("", 1, problem);
        }
    }

    private RuleCheck() {}

    /** Throws on a gap or an overlap in the rules' dates. A run does not ask, since it may be at another date. */
    public static void checkDates(RuleSet rules) {
        List<String> problems = DateChecks.problems(rules);
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
    }

    /** The compiled rules, or else a {@link RulesException} with every problem, by file and line. */
    public static RuleSet load(RuleFolder folder, Consumer<String> progress) {
        try {
            RuleSet rules = RuleSet.load(folder, progress);
            checkDates(rules);
            return rules;
        } catch (RulesException failure) {
            List<String> problems = Stream.concat(
                            failure.problems().stream(), SetChecks.problemsInTexts(folder).stream())
                    .distinct()
                    .sorted(Comparator.comparing(
                            Problem::of, Comparator.comparing(Problem::path).thenComparingInt(Problem::line)))
                    .toList();
            throw new RulesException(problems);
        }
    }
}
