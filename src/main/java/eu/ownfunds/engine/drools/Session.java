package eu.ownfunds.engine.drools;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.support.Interrupts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.drools.base.base.ValueResolver;
import org.drools.core.common.InternalWorkingMemory;
import org.drools.core.reteoo.TupleImpl;
import org.jspecify.annotations.Nullable;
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
public final class Session implements RuleEventListener {
    private static final String KEY = Session.class.getName();
    private static final int SPARE_FIRINGS = 100_000;
    private static final int FIRINGS_PER_FACT = 100;
    private static final long BULK_BETWEEN_LOOKS = 20_000_000;

    /** Follows which obligor each fact belongs to, and may keep a derived fact out of the session. */
    public interface Gate {
        Gate OPEN = new Gate() {};

        /** The owner of a fact that belongs to no one obligor. */
        int NOBODY = Fact.NOBODY;

        /** The owner of the given fact at this place. */
        default int ownerOf(int place) {
            return NOBODY;
        }

        /** Whether a rule should still fire on this owner's facts. */
        default boolean follows(int owner) {
            return true;
        }

        default boolean admits(Trace derived, int owner) {
            return true;
        }
    }

    private final Network network;
    private final List<Trace> given;
    private final boolean firstPass;
    private final Gate gate;
    private final KieSession session;
    private final Memory memory;
    private final Traces traces;
    private final Inserts inserts = new Inserts(this::inserted);
    private final Watchdog watchdog = Watchdog.ofThisThread();
    private final int limit;
    private final List<Trace> derived = new ArrayList<>();
    private final FiredMatches firedMatches = new FiredMatches();
    private final List<RuleSource> firedRules = new ArrayList<>();
    private final Set<String> problems = new TreeSet<>();

    private @Nullable Function<Trace, List<Trace>> answers;
    private @Nullable RuntimeException abandonedFor;
    private @Nullable RuleSource firing;
    private List<Trace> because = List.of();
    private int owner;
    private long bulk;

    private Session(Network network, List<Trace> given, boolean firstPass, Gate gate) {
        this.network = network;
        this.given = given;
        this.firstPass = firstPass;
        this.gate = gate;
        this.session = network.newSession();
        this.memory = new Memory(network, (InternalWorkingMemory) session);
        this.limit = (int) Math.min(Integer.MAX_VALUE, SPARE_FIRINGS + (long) FIRINGS_PER_FACT * given.size());
        this.traces = new Traces(given);
    }

    /** Fires every rule, and adds those that fired to the set. Each derived fact is offered for an answer. */
    public static Derived answering(
            Network network, List<Trace> given, Function<Trace, List<Trace>> answers, Set<RuleSource> fired) {
        Session whole = new Session(network, given, false, Gate.OPEN);
        whole.answers = answers;
        return whole.fireAll(fired);
    }

    /** Fires the stages of the first pass only. */
    public static Derived firstPass(Network network, List<Trace> given, Set<RuleSource> fired) {
        return fire(network, given, true, Gate.OPEN, fired);
    }

    public static Derived fire(
            Network network, List<Trace> given, boolean firstPass, Gate gate, Set<RuleSource> fired) {
        return new Session(network, given, firstPass, gate).fireAll(fired);
    }

    private Derived fireAll(Set<RuleSource> fired) {
        try {
            return fireAll();
        } finally {
            session.dispose();
            for (RuleSource rule : firedRules) {
                fired.add(rule);
            }
        }
    }

    static Session of(ValueResolver memory) {
        return (Session) ((KieSession) memory).getEnvironment().get(KEY);
    }

    private Derived fireAll() {
        Interrupts.check();
        session.getEnvironment().set(KEY, this);
        ((RuleEventManager) session).addEventListener(this);
        watchdog.reset();
        try {
            for (int place = 0; place < given.size(); place++) {
                memory.insert(given.get(place), gate.ownerOf(place));
            }
            session.fireAllRules();
        } catch (RuntimeException | StackOverflowError failure) {
            stop(failure, RuleFailures.ruleBehind(failure, network.rules()));
        }
        Derived result = new Derived(derived);
        result.throwRefusals();
        if (abandonedFor != null) {
            throw abandonedFor;
        }
        if (!problems.isEmpty()) {
            throw new RulesException(List.copyOf(problems));
        }
        return result;
    }

    /** Runs a rule's code on one match, and then hands what it inserted to the network. */
    @SuppressWarnings("ReferenceEquality") // a rule fires its matches in a row, and this only spares a repeat
    void fire(Firing rule, TupleImpl match) {
        if (!problems.isEmpty() || (firstPass && !rule.inFirstPass())) {
            return;
        }
        if (Thread.currentThread().isInterrupted()) {
            abandon(Interrupts.cancellation());
            return;
        }
        because = traces.behind(match);
        owner = traces.ownerOfLast();
        if (!gate.follows(owner)) {
            return;
        }
        if (firing != rule.rule()) {
            firing = rule.rule();
            firedRules.add(firing);
        }
        if (firedMatches.add(match) >= limit || isSwelling()) {
            problems.add(RuleInfo.problem(runaway(), "does not stop firing: what it inserts makes it fire again"));
            return;
        }
        int before = derived.size();
        watchdog.reset();
        try {
            rule.run(match, (ValueResolver) session, inserts);
            bulk += watchdog.bulk();
            answerFrom(before);
        } catch (RulesException | InputException | CancellationException inAnotherRun) {
            abandon(inAnotherRun);
            return;
        } catch (Exception | StackOverflowError failure) {
            stop(failure, Optional.of(rule.rule()));
            return;
        }
        try {
            for (int next = before; next < derived.size(); next++) {
                memory.insert(derived.get(next), owner);
            }
        } catch (RuntimeException | StackOverflowError failure) { // in another rule's condition
            stop(failure, RuleFailures.ruleBehind(failure, network.rules()));
        }
    }

    /** Fires nothing more, and throws this once Drools has returned. */
    private void abandon(RuntimeException cause) {
        abandonedFor = cause;
        problems.add(String.valueOf(cause.getMessage()));
    }

    /** Whether a rule feeds on ever longer texts or numbers, which would fill the memory before its firings ran out. */
    private boolean isSwelling() {
        if (bulk < BULK_BETWEEN_LOOKS) {
            return false;
        }
        bulk = 0;
        return Runaway.in(derived).isPresent();
    }

    /** Adds the answers to any questions among the facts derived from this place on. */
    private void answerFrom(int place) {
        if (answers != null) {
            for (Trace question : List.copyOf(derived.subList(place, derived.size()))) {
                answers.apply(question).stream().filter(traces::addIfNew).forEach(derived::add);
            }
        }
    }

    private void stop(Throwable failure, Optional<RuleSource> rule) {
        if (problems.isEmpty()) {
            RuleFailures.cellBehind(failure, rule, given).ifPresent(refusal -> derived.add(Trace.given(refusal)));
            problems.add(RuleFailures.explain(failure, rule));
        }
    }

    private void inserted(Object fact) {
        if (derived.size() > limit) {
            problems.add(RuleInfo.problem(runaway(), "floods the session with facts"));
            throw new IllegalStateException("flooded"); // the only way out of a consequence
        }
        Trace trace = Trace.derived(fact, Objects.requireNonNull(firing), because);
        if (traces.addIfNew(trace) && gate.admits(trace, owner)) {
            derived.add(trace);
        }
    }

    @Override
    public void onUpdateMatch(Match changed) {
        onDeleteMatch(changed);
    }

    @Override
    public void onDeleteMatch(Match undone) {
        if (problems.isEmpty() && firedMatches.contains(undone)) {
            problems.add(
                    RuleInfo.problem(
                            network.info(undone.getRule()).source(),
                            "fired too early: a later rule, last " + RuleInfo.describe(Objects.requireNonNull(firing))
                                    + ", added a fact that changes its total or its \"not\". Give it a @stage after that of every rule it waits for"));
        }
    }

    private RuleSource runaway() {
        return Runaway.in(derived).orElse(Objects.requireNonNull(firing));
    }

    /** The matches that have fired. Few sessions ever ask for one, so they are indexed only then. */
    private static final class FiredMatches {
        private final List<Object> inOrder = new ArrayList<>();
        private final Set<Object> indexed = Collections.newSetFromMap(new IdentityHashMap<>(0));
        private int next;

        /** Returns how many have fired. */
        int add(Object match) {
            inOrder.add(match);
            return inOrder.size();
        }

        boolean contains(Object match) {
            while (next < inOrder.size()) {
                indexed.add(inOrder.get(next++));
            }
            return indexed.contains(match);
        }
    }
}
