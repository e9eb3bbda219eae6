package eu.ownfunds.cli;

import eu.ownfunds.engine.RuleCheck;
import eu.ownfunds.engine.RuleCheck.Problem;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ownfunds check}. */
@Command(
        name = "check",
        sortOptions = false,
        description = "Find the mistakes in the rules, each with its file and line.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Override
    public Integer call() {
        RuleFolder folder;
        try {
            folder = rules.texts();
        } catch (RulesException unreadable) {
            // A file that cannot be read is a mistake in the rules; a folder that cannot is one in the call.
            List<String> problems = unreadable.problems().stream()
                    .map(problem ->
                            problem.replaceFirst("(?i)^([^:]+\\.(?:drl|txt)): (?=the file|the editor)", "$1:1: "))
                    .toList();
            if (problems.stream().anyMatch(problem -> Problem.of(problem).path().isEmpty())) {
                throw unreadable;
            }
            return report(problems, Map.of());
        }
        try {
            summarise(RuleCheck.load(folder, command.commandLine().getErr()::println));
            return Main.DONE;
        } catch (RulesException mistaken) {
            return report(mistaken.problems(), folder.texts());
        }
    }

    private void summarise(RuleSet loaded) {
        List<RuleSource> all = loaded.rules();
        long house = all.stream().filter(RuleSource::house).count();
        int off = loaded.switchedOff().size();
        command.commandLine()
                .getOut()
                .println("No mistakes in " + count(all.size(), "rule") + " of "
                        + count(all.stream().map(RuleSource::file).distinct().count(), "file")
                        + (house == 0 ? "" : ", " + house + " of them the bank's own")
                        + (off == 0 ? "" : "; " + off + " switched off") + ".");
    }

    private int report(List<String> problems, Map<String, String> texts) {
        PrintWriter out = command.commandLine().getOut();
        for (Problem problem : problems.stream().map(Problem::of).toList()) {
            String place = problem.path().isEmpty() ? "" : openable(problem.path()) + ":" + problem.line() + ": ";
            out.println(Terminal.safe(place + problem.message()));
            texts.getOrDefault(problem.path(), "")
                    .lines()
                    .skip(problem.line() - 1L)
                    .findFirst()
                    .ifPresent(line -> out.println("    " + problem.line() + " | "
                            + Terminal.safe(line.replace('\t', ' ').strip())));
        }
        out.println(count(problems.size(), "mistake") + ".");
        return Main.FAILED;
    }

    /** The path of a file as the caller would type it. */
    private String openable(String path) {
        if (path.startsWith(RuleFolder.POLICY) && rules.policy().isPresent()) {
            return rules.policy()
                    .get()
                    .resolve(path.substring(RuleFolder.POLICY.length()))
                    .toString();
        }
        return rules.folder().map(folder -> folder.resolve(path).toString()).orElse(path);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
