package eu.ownfunds.rules;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.CollectDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.ForallDescr;
import org.drools.drl.ast.descr.FromDescr;
import org.drools.drl.ast.descr.OrDescr;
import org.drools.drl.ast.descr.PatternDescr;

/** The conditions of a rule that has passed its checks, in a form that can be taken apart and written out again. */
public sealed interface Clause {
    /** The clause as DRL, on one line. */
    String drl();

    /** Every pattern in the clause, at any depth. */
    Stream<Match> matches();

    /** The ways in which the clause can hold, each a list of patterns, tests and quantifiers. */
    default List<List<Clause>> ways() {
        return List.of(List.of(this));
    }

    /**
     * A pattern.
     *
     * @param variable empty where the fact is not bound
     * @param from empty for a fact of the session
     */
    record Match(int line, String variable, String typeName, Class<?> type, List<String> tests, String from)
            implements Clause {
        public boolean looksFor(Class<?> kind) {
            return from.isEmpty() && kind.isAssignableFrom(type);
        }

        boolean inBook() {
            return looksFor(InBook.class);
        }

        /** Whether both kinds of session make such facts. */
        boolean isResult() {
            return looksFor(Figure.class) || looksFor(Finding.class) || looksFor(Deduction.class);
        }

        Match testing(List<String> others) {
            return new Match(line, variable, typeName, type, others, from);
        }

        List<String> variables() {
            return Stream.concat(
                            Stream.of(variable),
                            tests.stream().map(test -> Expression.of(test).variable()))
                    .filter(name -> !name.isEmpty())
                    .toList();
        }

        @Override
        public String drl() {
            String pattern =
                    (variable.isEmpty() ? "" : variable + " : ") + typeName + "(" + String.join(", ", tests) + ")";
            return from.isEmpty() ? pattern : "(" + pattern + " from " + from + ")";
        }

        @Override
        public Stream<Match> matches() {
            return Stream.of(this);
        }
    }

    /** An {@code eval}. */
    record Test(String text) implements Clause {
        @Override
        public String drl() {
            return "eval(" + text + ")";
        }

        @Override
        public Stream<Match> matches() {
            return Stream.empty();
        }
    }

    /** Clauses of which all must hold, or any one. */
    record Group(boolean all, List<Clause> members) implements Clause {
        @Override
        public String drl() {
            return members.size() == 1
                    ? members.get(0).drl()
                    : members.stream().map(Clause::drl).collect(Collectors.joining(all ? " and " : " or ", "(", ")"));
        }

        @Override
        public Stream<Match> matches() {
            return members.stream().flatMap(Clause::matches);
        }

        @Override
        public List<List<Clause>> ways() {
            if (!all) {
                return members.stream().flatMap(each -> each.ways().stream()).toList();
            }
            List<List<Clause>> ways = List.of(List.of());
            for (Clause member : members) {
                ways = ways.stream()
                        .flatMap(start -> member.ways().stream()
                                .map(rest -> Stream.concat(start.stream(), rest.stream())
                                        .toList()))
                        .toList();
            }
            return ways;
        }
    }

    /** A function of an {@code accumulate}; for a {@code collect}, the function is the pattern of the list. */
    record Call(String variable, String function, String argument) {}

    /** A {@code not}, {@code exists}, {@code accumulate} or {@code collect}. */
    record Over(int line, String word, Clause body, List<Call> calls) implements Clause {
        Over over(Clause other) {
            return new Over(line, word, other, calls);
        }

        @Override
        public String drl() {
            return switch (word) {
                case "accumulate" ->
                    calls.stream()
                            .map(call -> call.variable() + " : " + call.function() + "(" + call.argument() + ")")
                            .collect(Collectors.joining(", ", "accumulate(" + body.drl() + "; ", ")"));
                case "collect" -> "(" + calls.get(0).function() + " from collect(" + body.drl() + "))";
                default -> word + " (" + body.drl() + ")";
            };
        }

        @Override
        public Stream<Match> matches() {
            return body.matches();
        }
    }

    static Clause of(BaseDescr condition, DeclaredTypes types) {
        if (condition instanceof PatternDescr pattern) {
            return ofPattern(pattern, types);
        } else if (condition instanceof EvalDescr eval) {
            return new Test(oneLine(String.valueOf(eval.getContent())));
        }
        List<Clause> members = ((ConditionalElementDescr) condition)
                .getDescrs().stream().map(each -> of(each, types)).toList();
        Group group = new Group(!(condition instanceof OrDescr), members);
        if (condition instanceof AndDescr || condition instanceof OrDescr) {
            return group;
        }
        int line = group.matches().mapToInt(Match::line).min().orElse(condition.getLine());
        if (condition instanceof ForallDescr) {
            return noneFails(line, members);
        }
        return new Over(line, condition instanceof ExistsDescr ? "exists" : "not", group, List.of());
    }

    /** A {@code forall} holds where there is no first fact without the rest. */
    private static Clause noneFails(int line, List<Clause> members) {
        Clause first = members.get(0);
        List<Clause> rest = members.subList(1, members.size());
        if (rest.isEmpty() && first instanceof Match only) {
            first = new Match(line, "$forall", only.typeName(), only.type(), List.of(), only.from());
            List<String> tests = new ArrayList<>(List.of("this == $forall"));
            tests.addAll(only.tests());
            rest = List.of(only.testing(tests));
        }
        Clause fails = new Over(line, "not", new Group(true, rest), List.of());
        return new Over(line, "not", new Group(true, List.of(first, fails)), List.of());
    }

    private static Clause ofPattern(PatternDescr pattern, DeclaredTypes types) {
        String variable = Objects.toString(pattern.getIdentifier(), "");
        Match match = new Match(
                pattern.getLine(),
                variable,
                pattern.getObjectType(),
                types.find(DeclaredTypes.simpleName(pattern.getObjectType())).orElse(Object.class),
                pattern.getConstraint().getDescrs().stream()
                        .map(test -> oneLine(((ExprConstraintDescr) test).getExpression()))
                        .toList(),
                pattern.getSource() instanceof FromDescr from
                        ? oneLine(from.getDataSource().getText())
                        : "");
        if (pattern.getSource() instanceof AccumulateDescr accumulate) {
            Clause body = of(accumulate.getInput(), types);
            return new Over(
                    body.matches().mapToInt(Match::line).min().orElse(pattern.getLine()),
                    "accumulate",
                    body,
                    accumulate.getFunctions().stream()
                            .map(call -> new Call(
                                    Objects.toString(call.getBind(), variable.isEmpty() ? "$unused" : variable),
                                    call.getFunction(),
                                    oneLine(String.join(", ", call.getParams()))))
                            .toList());
        } else if (pattern.getSource() instanceof CollectDescr collect) {
            return new Over(
                    pattern.getLine(),
                    "collect",
                    of(collect.getInputPattern(), types),
                    List.of(new Call(variable, match.drl(), "")));
        }
        return match;
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s*\n\\s*", " ");
    }
}
