package eu.ownfunds;

import eu.ownfunds.engine.compile.RuleCheck;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RuleMistake;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.CheckResult;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleFolder;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns the loading of rules into a list of their mistakes. */
final class Checks {
    private Checks() {}

    static CheckResult ofFiles(Supplier<RuleFolder> files, Consumer<String> progress) {
        RuleFolder folder;
        try {
            folder = files.get();
        } catch (RulesException unreadable) {
            // A file that cannot be read is a mistake in the rules; a folder that cannot is one in the call.
            List<String> problems = unreadable.problems().stream()
                    .map(problem ->
                            problem.replaceFirst("(?i)^([^:]+\\.(?:drl|txt)): (?=the file|the editor)", "$1:1: "))
                    .toList();
            if (problems.stream()
                    .anyMatch(problem -> RuleCheck.Problem.of(problem).path().isEmpty())) {
                throw unreadable;
            }
            return failed(problems, Map.of());
        }
        try {
            return passed(RuleCheck.load(folder, progress));
        } catch (RulesException mistaken) {
            return failed(mistaken.problems(), folder.texts());
        }
    }

    /** Rules that have loaded can still have gaps and overlaps in their dates. */
    static CheckResult ofLoaded(RuleSet rules) {
        try {
            RuleCheck.checkDates(rules);
            return passed(rules);
        } catch (RulesException mistaken) {
            return failed(mistaken.problems(), rules.folder().texts());
        }
    }

    private static CheckResult passed(RuleSet loaded) {
        List<RuleSource> all = loaded.rules();
        return new CheckResult(
                List.of(),
                all.size(),
                (int) all.stream().map(RuleSource::file).distinct().count(),
                (int) all.stream().filter(RuleSource::house).count(),
                loaded.switchedOff().size());
    }

    private static CheckResult failed(List<String> problems, Map<String, String> texts) {
        return new CheckResult(
                problems.stream()
                        .map(problem -> mistake(RuleCheck.Problem.of(problem), texts))
                        .toList(),
                0,
                0,
                0,
                0);
    }

    private static RuleMistake mistake(RuleCheck.Problem problem, Map<String, String> texts) {
        String source = texts.getOrDefault(problem.path(), "")
                .lines()
                .skip(Math.max(0, problem.line() - 1))
                .findFirst()
                .orElse("");
        return new RuleMistake(
                problem.path(), problem.path().isEmpty() ? 0 : problem.line(), problem.message(), source);
    }
}
