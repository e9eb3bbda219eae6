package eu.ownfunds.rules;

import eu.ownfunds.facts.BookPart;
import eu.ownfunds.rules.Clause.Call;
import eu.ownfunds.rules.Clause.Group;
import eu.ownfunds.rules.Clause.Match;
import eu.ownfunds.rules.Clause.Over;
import eu.ownfunds.rules.Expression.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A condition that looks across obligors, cut in two: a rule for the small sessions, which gives a {@code BookPart}
 * for each match, and a condition on the sums of those parts. Where a test compares with a value that the small
 * sessions lack, the parts are added up by the book's side of it, and the comparison waits for the sums.
 */
final class Feeder {
    private static final Set<String> FUNCTIONS = Set.of("total", "count", "earliest", "latest");

    private final String name;
    private final Over over;
    private final Ties ties;
    private final Set<String> outer;
    private final Set<String> inner;
    private final List<Comparison> waiting = new ArrayList<>();
    private final Clause conditions;

    /**
     * Cuts one condition.
     *
     * @param everywhere the rule's earlier patterns on facts that every session has
     * @param outer its other variables so far
     */
    Feeder(String name, Over over, Ties ties, List<Match> everywhere, Set<String> outer) {
        this.name = name;
        this.over = over;
        this.ties = ties;
        this.outer = Set.copyOf(outer);
        this.inner = over.matches().flatMap(match -> match.variables().stream()).collect(Collectors.toSet());
        List<Clause> all = new ArrayList<>(everywhere);
        all.add(local(over.body(), true));
        this.conditions = new Group(true, all);
    }

    /** The clause without the comparisons that wait. Only those that every match must pass can. */
    private Clause local(Clause clause, boolean always) {
        if (clause instanceof Group group) {
            return new Group(
                    group.all(),
                    group.members().stream()
                            .map(member -> local(member, always && group.all()))
                            .toList());
        } else if (clause instanceof Over nested) {
            return nested.over(local(nested.body(), false));
        } else if (clause instanceof Match match) {
            return match.testing(ties.tightened(match).tests().stream()
                    .flatMap(test -> always && usesOuter(test)
                            ? Expression.of(test).parts().stream().flatMap(this::local)
                            : Stream.of(test))
                    .toList());
        }
        return clause;
    }

    private Stream<String> local(Expression test) {
        String binding = test.variable().isEmpty() ? "" : test.variable() + " : ";
        Optional<Comparison> found = test.comparison().stream()
                .flatMap(sides -> binding.isEmpty() ? Stream.of(sides, sides.flipped()) : Stream.of(sides))
                .filter(sides -> !usesOuter(sides.left()) && usesOuter(sides.right()))
                .filter(sides -> Expression.namesIn(sides.right()).stream()
                        .allMatch(each -> outer.contains(each) || (each.startsWith("$") && !inner.contains(each))))
                .findFirst();
        if (found.isEmpty()) {
            return Stream.of(binding + test.text());
        }
        Comparison sides = found.get();
        boolean bound = inner.containsAll(Expression.namesIn(sides.left()));
        String key = bound ? sides.left() : binding.isEmpty() ? "$bookKey" + waiting.size() : test.variable();
        waiting.add(new Comparison(key, sides.operator().replace("equals", "=="), sides.right()));
        return bound && binding.isEmpty()
                ? Stream.empty()
                : Stream.of((binding.isEmpty() ? key + " : " : binding) + sides.left());
    }

    private boolean usesOuter(String text) {
        return Expression.namesIn(text).stream().anyMatch(each -> outer.contains(each) && !inner.contains(each));
    }

    boolean addsUp() {
        return over.calls().stream().allMatch(call -> FUNCTIONS.contains(call.function()));
    }

    boolean isKeyed() {
        return !waiting.isEmpty();
    }

    /** Whether the small sessions have all that their half needs. */
    boolean standsAlone() {
        return !usesOuter(conditions.drl()) && !usesOuter(consequence());
    }

    Clause conditions() {
        return conditions;
    }

    String consequence() {
        return "insert(BookPart.of(\"" + name + "\")"
                + waiting.stream().map(each -> ".keyed(" + each.left() + ")").collect(Collectors.joining())
                + valued().stream()
                        .map(call -> ".giving(" + call.argument() + ")")
                        .collect(Collectors.joining())
                + ");";
    }

    private List<Call> valued() {
        return over.calls().stream()
                .filter(call -> !call.function().equals("count"))
                .toList();
    }

    /** What takes the condition's place in its rule. */
    Clause sums() {
        String part = "$bookPart" + name.substring(name.lastIndexOf('#') + 1);
        List<String> tests = new ArrayList<>(List.of("condition == \"" + name + "\"", "whole == true"));
        for (int key = 0; key < waiting.size(); key++) {
            Comparison sides = waiting.get(key);
            tests.add("this.holds(" + key + ", \"" + sides.operator() + "\", " + sides.right() + ")");
        }
        return new Over(
                over.line(),
                over.word(),
                new Match(over.line(), over.calls().isEmpty() ? "" : part, "BookPart", BookPart.class, tests, ""),
                over.calls().stream()
                        .map(call -> call.function().equals("count")
                                ? new Call(call.variable(), "headcount", part + ".count()")
                                : new Call(
                                        call.variable(),
                                        call.function(),
                                        part + "." + call.function() + "(" + valued().indexOf(call) + ")"))
                        .toList());
    }
}
