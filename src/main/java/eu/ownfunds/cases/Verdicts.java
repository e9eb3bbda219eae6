package eu.ownfunds.cases;

import eu.ownfunds.engine.Footprint;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers how each short case came out, so that after an edit only those that it can reach run again. */
public final class Verdicts {
    private final Map<String, Verdict> known = new ConcurrentHashMap<>();

    private record Verdict(GoldenCase golden, Footprint footprint, List<String> differences) {}

    /** What {@link GoldenCase#run} would give on this bench. */
    public List<String> of(GoldenCase golden, Bench bench) {
        if (!(golden instanceof YamlCase)) {
            return golden.run(bench); // the others read files of their own, which may have changed
        }
        Verdict last = known.get(golden.title());
        if (last != null && last.golden().equals(golden) && last.footprint().isSameIn(bench.ruleSet())) {
            return last.differences();
        }
        Footprint footprint = new Footprint();
        List<String> differences = golden.run(new Bench(bench.ruleSet(), footprint));
        known.put(golden.title(), new Verdict(golden, footprint, differences));
        return differences;
    }
}
