package eu.ownfunds.cli;

import eu.ownfunds.Editing;
import eu.ownfunds.errors.RuleMistake;
import eu.ownfunds.results.CheckResult;
import java.util.ArrayList;
import java.util.List;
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

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public Integer call() {
        CheckResult check = rules.builder(command.commandLine().getErr()).check();
        json.printOr(() -> check.ok() ? List.of(summary(check)) : report(check.mistakes()), check);
        return check.ok() ? Main.DONE : Main.FAILED;
    }

    private static String summary(CheckResult check) {
        return "No mistakes in " + count(check.rules(), "rule") + " of " + count(check.files(), "file")
                + (check.houseRules() == 0 ? "" : ", " + check.houseRules() + " of them the bank's own")
                + (check.switchedOff() == 0 ? "" : "; " + check.switchedOff() + " switched off") + ".";
    }

    private List<String> report(List<RuleMistake> mistakes) {
        List<String> lines = new ArrayList<>();
        for (RuleMistake mistake : mistakes) {
            String place = mistake.file().isEmpty() ? "" : openable(mistake.file()) + ":" + mistake.line() + ": ";
            lines.add(place + mistake.message());
            if (!mistake.source().isEmpty()) {
                lines.add("    " + mistake.line() + " | "
                        + mistake.source().replace('\t', ' ').strip());
            }
        }
        lines.add(count(mistakes.size(), "mistake") + ".");
        return lines;
    }

    /** The path of a file as the caller would type it. */
    private String openable(String path) {
        if (path.startsWith(Editing.POLICY) && rules.policy().isPresent()) {
            return rules.policy()
                    .get()
                    .resolve(path.substring(Editing.POLICY.length()))
                    .toString();
        }
        return rules.folder().map(folder -> folder.resolve(path).toString()).orElse(path);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
