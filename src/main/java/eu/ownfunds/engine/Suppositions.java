package eu.ownfunds.engine;

import eu.ownfunds.engine.drools.Derived;
import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.engine.drools.Session;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.suppositions.Afterwards;
import eu.ownfunds.facts.suppositions.Seek;
import eu.ownfunds.facts.suppositions.Sought;
import eu.ownfunds.facts.suppositions.Suppose;
import eu.ownfunds.facts.suppositions.Supposed;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Answers a rule's {@link Suppose} or {@link Seek} by running the institution's session again, with one more fact. */
final class Suppositions {
    private static final Money CENT = Money.of("0.01");
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Function<Trace, Derived> again;

    /** The figure that a search watches, at one amount of the action. */
    private record Probe(Money amount, Trace figure) {
        Money value() {
            return ((Figure) figure.fact()).amount();
        }

        boolean reaches(Money target) {
            return value().compareTo(target) >= 0;
        }
    }

    Suppositions(Network network, List<Trace> given, Set<RuleSource> fired) {
        again = supposed -> {
            List<Trace> facts = new ArrayList<>(given);
            facts.add(supposed);
            return Session.fire(network, facts, false, Session.Gate.OPEN, fired);
        };
    }

    /** The facts that answer a derived fact; none unless it is a question. */
    List<Trace> answer(Trace question) {
        if (question.fact() instanceof Suppose suppose) {
            return amountsUnder(question, new Supposed(suppose.name(), suppose.amount())).stream()
                    .map(step -> {
                        Figure figure = (Figure) step.fact();
                        return reply(new Afterwards(suppose.name(), figure.name(), figure.amount()), question, step);
                    })
                    .toList();
        }
        if (question.fact() instanceof Seek seek) {
            Probe least = search(question, seek);
            Sought sought = new Sought(seek.name(), least.amount(), least.reaches(seek.target()));
            return List.of(reply(sought, question, least.figure()));
        }
        return List.of();
    }

    private static Trace reply(Object fact, Trace question, Trace figure) {
        return Trace.derived(fact, question.rule().orElseThrow(), List.of(question, figure));
    }

    private List<Trace> amountsUnder(Trace question, Supposed supposed) {
        return again.apply(Trace.derived(supposed, question.rule().orElseThrow(), List.of(question)))
                .tracesOf(Figure.class)
                .filter(step -> step.fact() instanceof Figure figure
                        && figure.subject().isEmpty()
                        && figure.value() instanceof Money)
                .toList();
    }

    /**
     * Own funds are straight lines between a few bends, so a straight line through the two bounds usually hits the very
     * cent. Halving between such tries bounds the work where it does not.
     */
    private Probe search(Trace question, Seek seek) {
        Probe low = probe(question, seek, Money.ZERO);
        if (low.reaches(seek.target()) || !seek.most().isPositive()) {
            return low;
        }
        Probe high = probe(question, seek, seek.most());
        for (int turn = 0;
                high.reaches(seek.target())
                        && isAbove(high.amount(), low.amount().plus(CENT));
                turn++) {
            Money next = turn % 3 == 2 ? halfway(low, high) : onTheLine(low, high, seek.target());
            Money last = cents(high.amount().toBigDecimal()).minus(CENT);
            Probe probe = probe(question, seek, cents(next.atMost(last).toBigDecimal()));
            if (probe.reaches(seek.target())) {
                high = probe;
            } else {
                low = probe;
            }
        }
        return high;
    }

    private static boolean isAbove(Money one, Money other) {
        return one.compareTo(other) > 0;
    }

    private static Money halfway(Probe low, Probe high) {
        return cents(low.amount().plus(high.amount()).toBigDecimal().divide(TWO));
    }

    private static Money onTheLine(Probe low, Probe high, Money target) {
        Money step = high.amount()
                .minus(low.amount())
                .inProportion(target.minus(low.value()), high.value().minus(low.value()));
        return cents(low.amount().plus(step.atLeast(CENT)).toBigDecimal());
    }

    private static Money cents(BigDecimal amount) {
        return Money.of(amount.setScale(2, RoundingMode.CEILING));
    }

    private Probe probe(Trace question, Seek seek, Money amount) {
        return amountsUnder(question, new Supposed(seek.name(), amount)).stream()
                .filter(step -> ((Figure) step.fact()).name().equals(seek.figure()))
                .map(step -> new Probe(amount, step))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("it seeks by the figure " + seek.figure()
                        + ", and no rule gives the institution such an amount"));
    }
}
