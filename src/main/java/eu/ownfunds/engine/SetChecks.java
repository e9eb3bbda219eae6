package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The checks that need every file at once. */
final class SetChecks {
    private SetChecks() {}

    static void check(List<RuleInfo> rules, RuleFolder folder) {
        List<String> problems = new ArrayList<>();
        Map<String, RuleSource> names = new HashMap<>();
        for (RuleInfo rule : rules) {
            RuleSource twin = names.putIfAbsent(rule.source().name(), rule.source());
            if (twin != null) {
                problems.add(RuleInfo.problem(
                        rule.source(), "has the name of the rule at " + twin.file() + ":" + twin.line()));
            }
            if (!rule.stage().isEmpty() && folder.stages().position(rule.stage()) == 0) {
                problems.add(RuleInfo.problem(
                        rule.source(),
                        "names the stage \"" + rule.stage() + "\", which " + Stages.FILE + " does not list"
                                + Names.hint(rule.stage(), folder.stages().names())));
            }
        }
        folder.switchedOff().forEach((name, line) -> {
            if (!names.containsKey(name)) {
                problems.add(RuleFolder.SWITCHED_OFF + ":" + line + ": there is no rule \"" + name + "\" to switch off"
                        + Names.hint(name, names.keySet()));
            }
        });
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
    }
}
