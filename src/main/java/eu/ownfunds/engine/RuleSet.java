package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A folder of rules, compiled. Immutable, and safe to share between threads. */
public final class RuleSet {
    private final RuleFolder folder;
    private final List<CompiledFile> files;
    private final List<RuleInfo> rules;

    // One network serves every date on which the same rules apply.
    private final Map<BitSet, Network> networks = new ConcurrentHashMap<>();

    private RuleSet(RuleFolder folder, List<CompiledFile> files) {
        this.folder = folder;
        this.files = files;
        this.rules = files.stream().flatMap(file -> file.rules().stream()).toList();
        check();
    }

    /**
     * Takes from the cache what is there, and compiles the rest.
     *
     * @param compiling told how many files must be compiled, where any must
     */
    public static RuleSet load(RuleFolder folder, RuleCache cache, Consumer<Integer> compiling) {
        Map<RuleFile, CompiledFile> compiled = new HashMap<>();
        folder.files().forEach(file -> cache.get(file).ifPresent(cached -> compiled.put(file, cached)));
        List<RuleFile> missing = folder.files().stream()
                .filter(file -> !compiled.containsKey(file))
                .toList();
        if (!missing.isEmpty()) {
            compiling.accept(missing.size());
            Map<RuleFile, CompiledFile> fresh = RuleCompiler.compile(missing);
            cache.putAll(fresh);
            compiled.putAll(fresh);
        }
        return new RuleSet(folder, folder.files().stream().map(compiled::get).toList());
    }

    private void check() {
        List<String> problems = new ArrayList<>();
        Map<String, RuleSource> names = new HashMap<>();
        for (RuleInfo rule : rules) {
            RuleSource twin = names.putIfAbsent(rule.source().name(), rule.source());
            if (twin != null) {
                problems.add(RuleInfo.problem(
                        rule.source(), "has the name of the rule at " + twin.file() + ":" + twin.line()));
            }
            if (!rule.stage().isEmpty() && folder.stages().position(rule.stage()) == 0) {
                problems.add(RuleInfo.problem(
                        rule.source(),
                        "names the stage \"" + rule.stage() + "\", which " + Stages.FILE + " does not list"));
            }
        }
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
    }

    public RuleFolder folder() {
        return folder;
    }

    /** Every rule, by file and line. */
    public List<RuleSource> rules() {
        return rules.stream().map(RuleInfo::source).toList();
    }

    boolean anyAppliesOn(LocalDate date) {
        return rules.stream().anyMatch(rule -> rule.appliesOn(date));
    }

    /** The rules of one date, for the small sessions or for the institution's. */
    Network network(LocalDate date, boolean inBook) {
        Predicate<RuleInfo> wanted = rule -> rule.inBook() == inBook && rule.appliesOn(date);
        BitSet key = new BitSet();
        IntStream.range(0, rules.size())
                .filter(index -> wanted.test(rules.get(index)))
                .forEach(key::set);
        return networks.computeIfAbsent(key, unused -> new Network(files, wanted, folder.stages()));
    }
}
