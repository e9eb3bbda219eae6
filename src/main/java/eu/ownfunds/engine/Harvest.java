package eu.ownfunds.engine;

import eu.ownfunds.engine.compile.Crossing;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.engine.drools.Derived;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.List;

/** Gathers what the rules derive for one batch of the loan book, in one session or in two. */
final class Harvest {
    private final Gaps gaps;
    private final BookAudit audit;
    private final List<Trace> results = new ArrayList<>();

    Harvest(List<Trace> given, RuleSet rules) {
        this.audit = new BookAudit(rules);
        this.gaps = new Gaps(given);
    }

    void addAll(List<Trace> derived) {
        for (int next = 0; next < derived.size(); next++) {
            Trace trace = derived.get(next);
            gaps.add(trace);
            audit.add(trace);
            if (Emitted.isResult(trace.fact())) {
                results.add(trace);
            }
        }
    }

    /** What a first pass gives. */
    BookSums tallies() {
        BookSums sums = new BookSums();
        results.forEach(result -> sums.addIfTally(result.fact()));
        return sums;
    }

    /** What the institution's session needs of all the stages. */
    BookSums sums(Emitted emitted, Crossing crossing) {
        BookSums sums = tallies();
        results.forEach(result -> sums.add(result, crossing));
        emitted.exposures().forEach(sums::add);
        return sums;
    }

    /** What all the stages give; throws where they have left a gap, or given what is impossible. */
    Emitted emitted() {
        Outcomes outcomes = gaps.check();
        audit.check();
        return Emitted.ofBatch(outcomes, new Derived(results));
    }
}
