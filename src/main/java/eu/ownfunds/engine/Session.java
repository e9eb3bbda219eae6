package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;
import org.kie.internal.event.rule.RuleEventListener;
import org.kie.internal.event.rule.RuleEventManager;

/**
 * One run of a KIE session, which records why each fact was derived.
 *
 * <p>Facts are only ever added, and a rule's conditions must still hold when the session ends. Together these make
 * the result independent of the order of firing; the session stops on a rule that breaks either.
 */
final class Session extends DefaultAgendaEventListener implements RuleRuntimeEventListener, RuleEventListener {
    private static final int SPARE_FIRINGS = 100_000;
    private static final int FIRINGS_PER_FACT = 100;

    private final Network network;
    private final Traces traces;
    private final List<Trace> given;
    private final int limit;
    private final List<Trace> derived = new ArrayList<>();
    private final Set<Match> firedMatches;
    private final Set<RuleSource> firedRules = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> problems = new TreeSet<>();

    private @Nullable RuleSource firing;
    private @Nullable Match match;
    private @Nullable List<Trace> because;

    private Session(Network network, List<Trace> given) {
        this.network = network;
        this.given = given;
        this.limit = (int) Math.min(Integer.MAX_VALUE, SPARE_FIRINGS + (long) FIRINGS_PER_FACT * given.size());
        this.traces = new Traces(given.size() * 3);
        this.firedMatches = Collections.newSetFromMap(new IdentityHashMap<>(given.size() * 2));
    }

    /** Fires every rule and adds those that fired to the set, then checks that they left no gap and settled nothing twice. */
    static Derived run(Network network, List<Trace> given, Set<RuleSource> fired) {
        Derived result = new Session(network, given).fire(false, fired);
        Gaps.check(given, result.traces());
        return result;
    }

    /** Fires the stages of the first pass only. */
    static Derived firstPass(Network network, List<Trace> given, Set<RuleSource> fired) {
        return new Session(network, given).fire(true, fired);
    }

    private Derived fire(boolean firstPass, Set<RuleSource> fired) {
        KieSession session = network.newSession();
        Watchdog.reset();
        try {
            for (Trace fact : given) {
                traces.add(fact);
                session.insert(fact.fact());
            }
            session.addEventListener((org.kie.api.event.rule.AgendaEventListener) this);
            session.addEventListener((RuleRuntimeEventListener) this);
            ((RuleEventManager) session).addEventListener(this);
            if (session.fireAllRules(
                            each -> problems.isEmpty() && (!firstPass || network.isInFirstPass(each.getRule())), limit)
                    >= limit) {
                problems.add(RuleInfo.problem(runaway(), "does not stop firing: what it inserts makes it fire again"));
            }
        } catch (RuntimeException | StackOverflowError failure) {
            throw derived.size() > limit
                    ? new RulesException(List.copyOf(problems))
                    : new RulesException(RuleFailures.explain(failure, network.rules()));
        } finally {
            session.dispose();
            fired.addAll(firedRules);
        }
        Derived result = new Derived(derived);
        result.throwRefusals();
        if (!problems.isEmpty()) {
            throw new RulesException(List.copyOf(problems));
        }
        return result;
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        match = event.getMatch();
        firing = network.info(match.getRule()).source();
        because = null;
        Watchdog.reset();
        firedMatches.add(match);
        firedRules.add(firing);
    }

    @Override
    public void objectInserted(ObjectInsertedEvent event) {
        if (derived.size() > limit) {
            problems.add(RuleInfo.problem(runaway(), "floods the session with facts"));
            throw new IllegalStateException("flooded"); // the only way out of a consequence
        }
        if (because == null) {
            because = traces.behind(Objects.requireNonNull(match));
        }
        Trace trace = Trace.derived(event.getObject(), Objects.requireNonNull(firing), because);
        traces.add(trace);
        derived.add(trace);
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent event) {
        blameFiringRule("changes a fact; a rule may only insert new ones");
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent event) {
        blameFiringRule("deletes a fact; a rule may only insert new ones");
    }

    @Override
    public void onUpdateMatch(Match changed) {
        onDeleteMatch(changed);
    }

    @Override
    public void onDeleteMatch(Match undone) {
        if (firedMatches.contains(undone) && problems.isEmpty()) {
            problems.add(
                    RuleInfo.problem(
                            network.info(undone.getRule()).source(),
                            "fired too early: a later rule, last " + RuleInfo.describe(Objects.requireNonNull(firing))
                                    + ", added a fact that changes its total or its \"not\". Give it a @stage after that of every rule it waits for"));
        }
    }

    /** The rule that recurs most behind the latest fact: the one that feeds itself, and not one that it merely feeds. */
    private RuleSource runaway() {
        RuleSource last = Objects.requireNonNull(firing);
        List<Trace> steps =
                derived.isEmpty() ? List.of() : derived.get(derived.size() - 1).steps();
        return steps.stream()
                .flatMap(step -> step.rule().stream())
                .collect(Collectors.groupingBy(rule -> rule, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> count.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(last);
    }

    private void blameFiringRule(String message) {
        problems.add(RuleInfo.problem(Objects.requireNonNull(firing), message));
    }
}
