package eu.ownfunds.engine.compile;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.rules.DeclaredTypes;
import eu.ownfunds.rules.Placement;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.Traffic.Topic;
import eu.ownfunds.rules.Vocabulary;
import eu.ownfunds.rules.check.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the rules that wait for a fact which is made in the other kind of session, and never reaches theirs. */
final class CrossingChecks {
    /** What the engine carries from the small sessions to the institution's, and what ends a run in either. */
    private static final Set<String> CARRIED = Set.of("Figure", "Finding", "Deduction", "Item", "BookPart", "Refusal");

    private final List<LoadableRule> rules;
    private final RuleFolder folder;
    private final Set<LoadableRule> inFirstPass = new HashSet<>();
    private final List<String> problems = new ArrayList<>();

    private CrossingChecks(List<LoadableRule> rules, RuleFolder folder) {
        this.rules = rules;
        this.folder = folder;
        Set<String> derived = new HashSet<>();
        for (int before = -1; before < inFirstPass.size(); ) {
            before = inFirstPass.size();
            for (LoadableRule rule : rules) {
                if (rule.info().inBook()
                        && rule.info().firesInFirstPass(folder.stages())
                        && (derived.contains(Wiring.ANYTHING)
                                || rule.wiring().requires().stream()
                                        .allMatch(type -> derived.contains(type) || !isDerivedInBook(type)))
                        && inFirstPass.add(rule)) {
                    derived.addAll(rule.wiring().produces());
                }
            }
        }
    }

    static List<String> problems(List<LoadableRule> rules, RuleFolder folder) {
        CrossingChecks checks = new CrossingChecks(rules, folder);
        checks.checkNames();
        checks.checkTypes();
        return checks.problems.stream().distinct().toList();
    }

    private static boolean isDerivedInBook(String name) {
        return CARRIED.contains(name)
                || DeclaredTypes.isDeclared(name)
                || Vocabulary.type(name)
                        .filter(type -> InBook.class.isAssignableFrom(type)
                                && !Row.class.isAssignableFrom(type)
                                && type != Obligor.class)
                        .isPresent();
    }

    private void checkNames() {
        for (LoadableRule reader : rules) {
            for (Topic topic : reader.info().traffic().reads()) {
                boolean total = topic.type().equals("BookTotal");
                if (total || (reader.info().inBook() && topic.type().equals("Figure"))) {
                    checkGivers(reader, topic, total);
                }
            }
        }
    }

    private void checkGivers(LoadableRule reader, Topic topic, boolean total) {
        List<LoadableRule> givers = rules.stream()
                .filter(giver -> giver.info().traffic().gives().stream().anyMatch(topic::meets))
                .filter(giver -> giver.info().overlaps(reader.info()))
                .toList();
        for (LoadableRule giver : givers) {
            if (!giver.info().inBook() && total) {
                refuse(
                        giver,
                        "Tally",
                        "is about no exposure, so its Tally never reaches the total \"" + topic.name()
                                + "\"; give a Figure instead");
            } else if (!giver.info().inBook()) {
                refuse(
                        reader,
                        '"' + topic.name(),
                        "is about exposures, and so never sees the figure \"" + topic.name() + "\" of the rule "
                                + RuleInfo.describe(giver.source()) + Placement.BY_FIGURE);
            } else if (total && reader.info().inBook() && !inFirstPass.contains(giver)) {
                refuse(reader, '"' + topic.name(), Crossing.tooLate(topic.name()));
            }
        }
    }

    private void checkTypes() {
        Set<String> readInBook = typesRead(true);
        Set<String> readOutside = typesRead(false);
        for (LoadableRule rule : rules) {
            boolean inBook = rule.info().inBook();
            for (String type : rule.wiring().produces()) {
                String name = DeclaredTypes.simpleName(type);
                if (!inBook && readInBook.contains(type) && isDerivedInBook(type) && !CARRIED.contains(type)) {
                    refuse(
                            rule,
                            name,
                            "is about no exposure, so the exposures never see its " + name + ". " + Placement.TALLY);
                } else if (inBook && readOutside.contains(type) && !CARRIED.contains(type) && isOwnType(type)) {
                    refuse(
                            rule,
                            name,
                            "is about exposures, so the institution never sees its " + name + ". " + Placement.TALLY);
                }
            }
        }
    }

    private static boolean isOwnType(String name) {
        return DeclaredTypes.isDeclared(name)
                || Vocabulary.type(name).filter(type -> !type.isInterface()).isPresent();
    }

    private Set<String> typesRead(boolean inBook) {
        return rules.stream()
                .filter(rule -> rule.info().inBook() == inBook)
                .flatMap(rule -> rule.info().traffic().reads().stream())
                .map(Topic::type)
                .collect(Collectors.toSet());
    }

    private void refuse(LoadableRule rule, String word, String message) {
        Source text = new Source(folder.textOf(rule.source().file()));
        int line = text.lineOf(word, rule.source().line());
        int next = rules.stream()
                .map(LoadableRule::source)
                .filter(other -> other.file().equals(rule.source().file())
                        && other.line() > rule.source().line())
                .mapToInt(other -> other.line())
                .min()
                .orElse(Integer.MAX_VALUE);
        problems.add(RuleInfo.problem(
                rule.source(), line < next ? line : rule.source().line(), message));
    }
}
