package eu.ownfunds.engine;

import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A folder of rules, compiled. Immutable, and safe to share between threads. */
public final class RuleSet {
    private final RuleFolder folder;
    private final Map<RuleFile, CompiledFile> files;
    private final List<RuleInfo> rules;
    private final List<RuleSource> switchedOff;

    // One network serves every date on which the same rules apply.
    private final Map<BitSet, Network> networks = new ConcurrentHashMap<>();

    private RuleSet(RuleFolder folder, Map<RuleFile, CompiledFile> files) {
        this.folder = folder;
        this.files = files;
        List<RuleInfo> all =
                files.values().stream().flatMap(file -> file.rules().stream()).toList();
        SetChecks.check(all, folder);
        Set<String> off = folder.switchedOff().keySet();
        this.rules =
                all.stream().filter(rule -> !off.contains(rule.source().name())).toList();
        this.switchedOff = all.stream()
                .map(RuleInfo::source)
                .filter(rule -> off.contains(rule.name()))
                .toList();
    }

    /**
     * Takes from the cache what is there, and compiles the rest.
     *
     * @param compiling told how many files must be compiled, where any must
     */
    static RuleSet load(RuleFolder folder, RuleCache cache, Consumer<Integer> compiling) {
        return load(folder, Map.of(), cache, compiling);
    }

    /** Loads with the standard cache, and tells a person when rules must be compiled. */
    public static RuleSet load(RuleFolder folder, Consumer<String> progress) {
        return load(
                folder,
                RuleCache.standard(),
                files -> progress.accept("Compiling " + files + (files == 1 ? " rule file" : " rule files") + "..."));
    }

    /** The rules of another folder. Files that are the same in both are neither compiled nor loaded again. */
    public RuleSet changedTo(RuleFolder other, RuleCache cache) {
        return load(other, files, cache, count -> {});
    }

    private static RuleSet load(
            RuleFolder folder, Map<RuleFile, CompiledFile> known, RuleCache cache, Consumer<Integer> compiling) {
        Map<RuleFile, CompiledFile> compiled = new HashMap<>(known);
        folder.files()
                .forEach(file -> compiled.computeIfAbsent(
                        file, unknown -> cache.get(file).orElse(null)));
        List<RuleFile> missing = folder.files().stream()
                .filter(file -> !compiled.containsKey(file))
                .toList();
        if (!missing.isEmpty()) {
            compiling.accept(missing.size());
            Map<RuleFile, CompiledFile> fresh = RuleCompiler.compile(missing);
            cache.putAll(fresh);
            compiled.putAll(fresh);
        }
        Map<RuleFile, CompiledFile> files = new LinkedHashMap<>();
        folder.files().forEach(file -> files.put(file, Objects.requireNonNull(compiled.get(file))));
        return new RuleSet(folder, files);
    }

    public RuleFolder folder() {
        return folder;
    }

    /** Every rule that is not switched off, by file and line. */
    public List<RuleSource> rules() {
        return rules.stream().map(RuleInfo::source).toList();
    }

    public List<RuleSource> switchedOff() {
        return switchedOff;
    }

    boolean anyAppliesOn(LocalDate date) {
        return rules.stream().anyMatch(rule -> rule.appliesOn(date));
    }

    /** The rules of one date, for the small sessions or for the institution's. */
    Network network(LocalDate date, boolean inBook) {
        BitSet key = new BitSet();
        IntStream.range(0, rules.size())
                .filter(index ->
                        rules.get(index).inBook() == inBook && rules.get(index).appliesOn(date))
                .forEach(key::set);
        return networks.computeIfAbsent(
                key,
                chosen -> new Network(
                        files.values(), chosen.stream().mapToObj(rules::get).toList(), folder.stages()));
    }
}
