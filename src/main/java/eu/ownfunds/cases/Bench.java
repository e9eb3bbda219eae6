package eu.ownfunds.cases;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.Footprint;
import eu.ownfunds.engine.Run;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rules on which cases run, and a record of those that have fired. Safe to share between threads. */
public final class Bench {
    private final RuleSet rules;
    private final Set<String> fired;
    private final Set<LocalDate> dates = ConcurrentHashMap.newKeySet();
    private final Supplier<Footprint> footprint;
    private final Map<Path, Bench> policies = new ConcurrentHashMap<>();
    private final ResultListener recorder = new ResultListener() {
        @Override
        public void onRuleFired(RuleSource rule) {
            fired.add(rule.name());
        }
    };

    public Bench(RuleSet rules) {
        this(rules, ConcurrentHashMap.newKeySet(), Footprint::new);
    }

    /** A bench that notes what its runs read from the rules. */
    Bench(RuleSet rules, Footprint footprint) {
        this(rules, ConcurrentHashMap.newKeySet(), () -> footprint);
    }

    private Bench(RuleSet rules, Set<String> fired, Supplier<Footprint> footprint) {
        this.rules = rules;
        this.fired = fired;
        this.footprint = footprint;
    }

    /** The same law, with this policy instead of any other. */
    public Bench withPolicy(Path folder) {
        return policies.computeIfAbsent(
                folder,
                policy -> new Bench(
                        rules.changedTo(rules.folder().withPolicy(policy), RuleCache.standard()),
                        fired,
                        Footprint::new));
    }

    Summary assess(Dataset input, LocalDate date, ResultListener listener) {
        return run(date, listener).assess(input);
    }

    Run run(LocalDate date, ResultListener listener) {
        dates.add(date);
        return new Run(rules, date, 1, listener.andThen(recorder), footprint.get());
    }

    RuleSet ruleSet() {
        return rules;
    }

    /** The names of the rules that have fired. */
    Set<String> fired() {
        return fired;
    }

    /** The reporting dates that have been assessed. */
    Set<LocalDate> dates() {
        return dates;
    }

    /** Whether some rule could give a figure of this name, or cite this paragraph. */
    boolean rulesMention(String word) {
        return footprint.get().read(rules, each -> each.folder().quotes(word));
    }

    /** Every rule of the law, and of each policy whose cases have run. */
    public List<RuleSource> rules() {
        return Stream.concat(Stream.of(this), new TreeMap<>(policies).values().stream())
                .flatMap(bench -> bench.rules.rules().stream())
                .distinct()
                .toList();
    }

    /** The rules that no case has made fire so far. */
    public List<RuleSource> neverFired() {
        return rules().stream().filter(rule -> !fired.contains(rule.name())).toList();
    }
}
