package eu.ownfunds.engine.drools;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.drools.core.reteoo.TupleImpl;
import org.kie.api.runtime.rule.FactHandle;

/** The traces of one session's facts. */
final class Traces {
    /** The owner of a match whose facts belong to more than one obligor. */
    static final int SEVERAL = -2;

    /** A total of more facts than this becomes one step, which every match that uses the total then shares. */
    private static final int LARGEST_LISTED_TOTAL = 50;

    private static final int LARGEST_SEARCHED = 16;

    private final List<Trace> given;
    private final IdentityHashMap<Object, Trace> byFact;
    private final IdentityHashMap<Object, Total> largeTotals = new IdentityHashMap<>(2);
    private final Gathering gathering = new Gathering();
    private final List<Class<?>> givenTypes = new ArrayList<>();
    private boolean givenIndexed;

    private record Total(Trace step, int owner) {}

    Traces(List<Trace> given) {
        this.given = given;
        this.byFact = new IdentityHashMap<>(given.size() * 2);
        for (Trace fact : given) {
            if (!isOfGivenType(fact.fact())) {
                givenTypes.add(fact.fact().getClass());
            }
        }
    }

    private boolean isOfGivenType(Object fact) {
        for (int index = givenTypes.size() - 1; index >= 0; index--) {
            if (givenTypes.get(index) == fact.getClass()) {
                return true;
            }
        }
        return false;
    }

    /** The given facts are indexed only once one of them may be asked for, which in a loan book is rare. */
    private IdentityHashMap<Object, Trace> indexFor(Object fact) {
        if (!givenIndexed && isOfGivenType(fact)) {
            given.forEach(trace -> byFact.put(trace.fact(), trace));
            givenIndexed = true;
        }
        return byFact;
    }

    /** False where the very same object is a fact already. */
    boolean addIfNew(Trace trace) {
        Trace earlier = indexFor(trace.fact()).put(trace.fact(), trace);
        if (earlier != null) {
            byFact.put(trace.fact(), earlier);
        }
        return earlier == null;
    }

    /** The traces of the facts that a rule matched, in the order of its conditions. */
    List<Trace> behind(TupleImpl match) {
        List<Trace> found = gathering.found;
        found.clear();
        gathering.owner = Fact.NOBODY;
        MatchedFacts.forEach(match, gathering);
        return switch (found.size()) {
            case 1 -> List.of(found.get(0));
            case 2 -> List.of(found.get(1), found.get(0));
            default -> distinctInReverse(found);
        };
    }

    private static List<Trace> distinctInReverse(List<Trace> found) {
        Collection<Trace> distinct =
                found.size() > LARGEST_SEARCHED ? new LinkedHashSet<>() : new ArrayList<>(found.size());
        for (int index = found.size() - 1; index >= 0; index--) {
            if (!distinct.contains(found.get(index))) {
                distinct.add(found.get(index));
            }
        }
        return List.copyOf(distinct);
    }

    /** The obligor whose facts the last match was of: {@link Fact#NOBODY} or {@link #SEVERAL} where there is not one. */
    int ownerOfLast() {
        return gathering.owner;
    }

    private final class Gathering implements MatchedFacts.Visitor {
        private final List<Trace> found = new ArrayList<>();
        private int owner = Fact.NOBODY;

        @Override
        public void fact(FactHandle handle) {
            if (handle instanceof Fact fact) {
                found.add(fact.trace);
                belongsTo(fact.owner);
                return;
            }
            // The result of a total, or a value taken "from" a list: it has a trace only if it is also a fact.
            Object value = handle.getObject();
            Trace trace = value == null || value instanceof Money
                    ? null
                    : indexFor(value).get(value);
            if (trace != null) {
                found.add(trace);
            }
        }

        private void belongsTo(int other) {
            if (other != Fact.NOBODY && other != owner) {
                owner = owner == Fact.NOBODY ? other : SEVERAL;
            }
        }

        @Override
        public void total(TupleImpl total) {
            Total shared = largeTotals.isEmpty() ? null : largeTotals.get(total);
            if (shared == null) {
                int before = found.size();
                MatchedFacts.membersOf(total, this);
                if (found.size() - before <= LARGEST_LISTED_TOTAL) {
                    return;
                }
                List<Trace> members = found.subList(before, found.size());
                shared = new Total(Trace.group(members), owner);
                members.clear();
                largeTotals.put(total, shared);
            }
            found.add(shared.step());
            belongsTo(shared.owner());
        }
    }
}
