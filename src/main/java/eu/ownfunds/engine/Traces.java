package eu.ownfunds.engine;

import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.kie.api.runtime.rule.Match;

/** The trace of each fact in one session. */
final class Traces {
    /** A total of more facts than this becomes one step, which every match that uses the total then shares. */
    private static final int LARGEST_LISTED_TOTAL = 50;

    private final IdentityHashMap<Object, Trace> byFact;
    private final IdentityHashMap<Object, Trace> largeTotals = new IdentityHashMap<>(2);

    Traces(int expectedFacts) {
        byFact = new IdentityHashMap<>(expectedFacts);
    }

    void add(Trace trace) {
        byFact.put(trace.fact(), trace);
    }

    /** The traces of the facts that a rule matched, in the order of its conditions. */
    List<Trace> behind(Match match) {
        Gathering gathering = new Gathering();
        MatchedFacts.forEach(match, gathering);
        Collections.reverse(gathering.found);
        return List.copyOf(gathering.found.size() > 2 ? new LinkedHashSet<>(gathering.found) : gathering.found);
    }

    private final class Gathering implements MatchedFacts.Visitor {
        private final List<Trace> found = new ArrayList<>();

        @Override
        public void fact(Object fact) {
            Trace trace = byFact.get(fact); // none for the result of a total, or for a value taken "from" a list
            if (trace != null) {
                found.add(trace);
            }
        }

        @Override
        public void total(Object identity, Consumer<MatchedFacts.Visitor> members) {
            Trace shared = largeTotals.get(identity);
            if (shared == null) {
                Gathering inner = new Gathering();
                members.accept(inner);
                if (inner.found.size() <= LARGEST_LISTED_TOTAL) {
                    found.addAll(inner.found);
                    return;
                }
                shared = Trace.group(inner.found);
                largeTotals.put(identity, shared);
            }
            found.add(shared);
        }
    }
}
