package eu.ownfunds.engine.compile;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.rules.RuleReader;
import eu.ownfunds.rules.Stages;
import eu.ownfunds.rules.check.FigureNames;
import eu.ownfunds.rules.check.Layout;
import eu.ownfunds.rules.check.PassedNames;
import eu.ownfunds.rules.check.Shorthand;
import eu.ownfunds.rules.check.Source;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The checks that need every file at once. */
final class SetChecks {
    private record Named(String file, int line, String name, String stage) {
        String problem(int at, String message) {
            return file + ":" + at + ": the rule \"" + name + "\" " + message;
        }
    }

    private SetChecks() {}

    static void check(List<LoadableRule> rules, RuleFolder folder) {
        List<String> problems = problems(
                rules.stream()
                        .map(LoadableRule::info)
                        .filter(rule -> rule.feeder() == 0)
                        .map(rule -> new Named(
                                rule.source().file(),
                                rule.source().line(),
                                rule.source().name(),
                                rule.stage()))
                        .toList(),
                folder);
        Set<String> off =
                folder.formerNames().withSuccessors(folder.switchedOff().keySet());
        problems.addAll(CrossingChecks.problems(
                rules.stream()
                        .filter(rule -> !off.contains(rule.source().name()))
                        .toList(),
                folder));
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
    }

    /** The same checks from the texts alone, for a folder in which some file does not compile. */
    static List<String> problemsInTexts(RuleFolder folder) {
        return problems(
                folder.files().stream()
                        .flatMap(file -> Layout.heads(new Source(file.text())).stream()
                                .map(head -> new Named(file.path(), head.line(), head.name(), head.stage())))
                        .toList(),
                folder);
    }

    private static List<String> problems(List<Named> rules, RuleFolder folder) {
        Map<String, String> texts = new LinkedHashMap<>();
        folder.files().forEach(file -> texts.put(file.path(), Shorthand.expand(file.text())));
        List<String> problems = new ArrayList<>();
        Map<String, Named> names = new HashMap<>();
        for (Named rule : rules) {
            Named twin = names.putIfAbsent(rule.name(), rule);
            if (twin != null) {
                problems.add(rule.problem(rule.line(), RuleReader.sameName(twin.file(), twin.line())));
            }
            if (!rule.stage().isEmpty() && folder.stages().position(rule.stage()) == 0) {
                problems.add(rule.problem(
                        new Source(texts.getOrDefault(rule.file(), "")).lineOf("@stage", rule.line()),
                        "names the stage \"" + rule.stage() + "\", which " + Stages.FILE + " does not list"
                                + Names.hint(rule.stage(), folder.stages().names())));
            }
        }
        problems.addAll(FigureNames.problems(texts));
        problems.addAll(PassedNames.problems(texts));
        for (String file : List.of(RuleFolder.INTENDED, RuleFolder.POLICY + RuleFolder.INTENDED)) {
            folder.namesIn(file).forEach((name, line) -> {
                if (!names.containsKey(name) && !folder.formerNames().has(name)) {
                    problems.add(file + ":" + line + ": there is no rule \"" + name + "\""
                            + Names.hint(name, names.keySet()));
                }
            });
        }
        folder.switchedOff().forEach((name, line) -> {
            if (!names.containsKey(name) && !folder.formerNames().has(name)) {
                problems.add(RuleFolder.SWITCHED_OFF + ":" + line + ": there is no rule \"" + name + "\" to switch off"
                        + Names.hint(name, names.keySet()));
            }
        });
        return problems;
    }
}
