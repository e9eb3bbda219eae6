package eu.ownfunds.rules;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.rules.check.Constraints;
import eu.ownfunds.rules.check.Hints;
import eu.ownfunds.rules.check.Kinds;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Scope;
import eu.ownfunds.rules.check.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AccumulateDescr.AccumulateFunctionCallDescr;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.CollectDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.ForallDescr;
import org.drools.drl.ast.descr.FromDescr;
import org.drools.drl.ast.descr.NotDescr;
import org.drools.drl.ast.descr.OrDescr;
import org.drools.drl.ast.descr.PatternDescr;

/** Walks the conditions of one rule as Drools has parsed them, checking each and noting the facts that they match. */
final class Conditions {
    /** What a function of an {@code accumulate} takes and gives. */
    private record Function(Class<?> takes, Class<?> gives) {}

    private static final Map<String, Function> FUNCTIONS = Map.of(
            "total", new Function(Money.class, Money.class),
            "earliest", new Function(LocalDate.class, LocalDate.class),
            "latest", new Function(LocalDate.class, LocalDate.class),
            "count", new Function(Kinds.UNKNOWN, Long.class),
            "collectList", new Function(Kinds.UNKNOWN, List.class),
            "collectSet", new Function(Kinds.UNKNOWN, Set.class));

    private final Source source;
    private final Scope scope;
    private final Mistakes mistakes;
    private final Constraints constraints;
    private final boolean staged;
    private final List<Class<?>> facts = new ArrayList<>();
    private int line;

    Conditions(Source source, Source.Span span, Scope scope, Mistakes mistakes, boolean staged) {
        this.source = source;
        this.scope = scope;
        this.mistakes = mistakes;
        this.constraints = new Constraints(scope, mistakes, source.code().substring(span.start(), span.end()));
        this.staged = staged;
        this.line = source.line(span.start());
    }

    void check(BaseDescr condition) {
        line = Math.max(line, condition.getLine());
        if (condition instanceof PatternDescr pattern) {
            pattern(pattern);
        } else if (condition instanceof EvalDescr eval) {
            String text = String.valueOf(eval.getContent()).strip();
            constraints.test(text, source.lineOf(text, line), null);
        } else if (condition instanceof AndDescr all) {
            all.getDescrs().forEach(this::check);
        } else if (condition instanceof OrDescr any) {
            List<Map<String, Class<?>>> branches = new ArrayList<>();
            any.getDescrs().forEach(branch -> branches.add(scope.within(() -> check(branch))));
            branches.forEach(variables -> variables.forEach(scope::bind));
        } else if (condition instanceof ExistsDescr exists) {
            scope.within(() -> checkAll(exists));
        } else if (condition instanceof NotDescr not) {
            waiting("not", () -> checkAll(not));
        } else if (condition instanceof ForallDescr forall) {
            waiting("forall", () -> checkAll(forall));
        } else {
            mistakes.add(
                    line,
                    "this is no condition that a rule may have; write facts, `not`, `exists`, `accumulate` or `eval`");
        }
    }

    private void checkAll(ConditionalElementDescr group) {
        group.getDescrs().forEach(this::check);
    }

    /** The rows of the input are all there from the start. Any other fact may come later than a rule with no stage. */
    private void waiting(String word, Runnable check) {
        int start = line;
        int before = facts.size();
        scope.within(check);
        facts.subList(before, facts.size()).stream()
                .filter(fact -> !staged && !Row.class.isAssignableFrom(fact))
                .findFirst()
                .ifPresent(fact -> mistakes.add(
                        start,
                        "`" + word + "` must wait until every `" + fact.getSimpleName()
                                + "` is there; give the rule a @stage(\"...\") from " + Stages.FILE
                                + " that comes after those of the"
                                + " rules that insert one"));
    }

    private void pattern(PatternDescr pattern) {
        int start = line;
        Class<?> type = scope.type(pattern.getObjectType()).orElseGet(() -> {
            mistakes.add(source.lineOf(pattern.getObjectType(), start), scope.noSuchType(pattern.getObjectType()));
            return Kinds.UNKNOWN;
        });
        List<? extends BaseDescr> tests = pattern.getConstraint().getDescrs();
        if (pattern.getSource() instanceof AccumulateDescr accumulate) {
            accumulate(accumulate);
            if (!tests.isEmpty()) {
                mistakes.add(
                        Math.max(start, tests.get(0).getLine()),
                        "a test on the result of an `accumulate` can be passed"
                                + " over without a word; put it after the accumulate, as in `eval($sum > $limit)`");
                tests = List.of();
            }
        } else if (pattern.getSource() instanceof CollectDescr collect) {
            waiting("collect", () -> check(collect.getInputPattern()));
        } else if (pattern.getSource() instanceof FromDescr from) {
            String text = from.getDataSource().getText();
            constraints.value(text, source.lineOf(text, start));
        } else if (pattern.getSource() != null) {
            mistakes.add(start, "no fact comes from there; take out the `from` and what follows it");
        } else if (type != Kinds.UNKNOWN) {
            facts.add(type);
        }
        if (pattern.getIdentifier() != null) {
            constraints.bind(pattern.getIdentifier(), type, start);
        }
        for (BaseDescr test : tests) {
            if (test instanceof ExprConstraintDescr constraint) {
                int at = Math.max(start, test.getLine());
                if (constraint.getType() == ExprConstraintDescr.Type.POSITIONAL) {
                    mistakes.add(at, "the tests on a fact are parted by commas, not by `;`");
                }
                constraints.constraint(constraint.getExpression(), at, type);
            }
        }
    }

    private void accumulate(AccumulateDescr accumulate) {
        Map<String, Class<?>> results = new LinkedHashMap<>();
        if (!accumulate.isExternalFunction()) {
            mistakes.add(line, "write an accumulate like `accumulate(Loss($each : amount); $sum : total($each))`");
            return;
        }
        waiting("accumulate", () -> {
            check(accumulate.getInput());
            for (AccumulateFunctionCallDescr call : accumulate.getFunctions()) {
                Class<?> result = function(call);
                if (call.getBind() != null) {
                    results.put(call.getBind(), result);
                }
            }
        });
        results.forEach((name, kind) -> constraints.bind(name, kind, line));
    }

    private Class<?> function(AccumulateFunctionCallDescr call) {
        String name = call.getFunction();
        int at = source.lineOf(name + "(", line);
        Function function = FUNCTIONS.get(name);
        if (function == null) {
            mistakes.add(at, noSuchFunction(name));
            return Kinds.UNKNOWN;
        }
        if (call.getParams().length != 1 && !name.equals("count")) {
            mistakes.add(at, "`" + name + "` takes one value, as in `" + name + "($each)`");
        }
        for (String argument : call.getParams()) {
            constraints.argument(name, argument, at, function.takes());
        }
        return function.gives();
    }

    private static String noSuchFunction(String name) {
        if (name.startsWith("sum")) {
            return "`" + name + "` does not add amounts exactly; write `total`";
        } else if (name.startsWith("min") || name.startsWith("max")) {
            return "`" + name + "` is not safe in an accumulate; write `"
                    + (name.startsWith("min") ? "earliest" : "latest")
                    + "` for dates, and for amounts match the fact for which there is `not` another beyond it";
        } else if (name.startsWith("av")) {
            return "`" + name
                    + "` is not exact; take the `total` and the `count`, and write `$sum.times(Rate.fraction(1, $count))`";
        }
        return "an accumulate has no `" + name + "`" + Hints.of(name, FUNCTIONS.keySet());
    }
}
