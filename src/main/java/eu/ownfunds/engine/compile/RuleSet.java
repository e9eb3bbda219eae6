package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.FactNames;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.rules.ShippedLaw;
import eu.ownfunds.rules.Wording;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A folder of rules, compiled. Immutable, and safe to share between threads. */
public final class RuleSet {
    private static final int MOST_NETWORKS_KEPT = 64;
    private static final int MOST_CHOICES_KEPT = 256;

    private final RuleFolder folder;
    private final Map<RuleFile, LoadableFile> files;
    private final List<LoadableRule> rules;
    private final List<RuleSource> sources;
    private final List<RuleSource> switchedOff;
    private final List<RuleFile> readingExtras;
    private final Set<String> intended;
    private final Map<String, Map<Integer, Wording>> wordings = new ConcurrentHashMap<>();
    private volatile @Nullable List<String> edited;

    // One network serves every date and input that can make the same rules fire.
    private final Map<List<LoadableRule>, Network> networks = new ConcurrentHashMap<>();
    private final Map<Occasion, List<LoadableRule>> choices = new ConcurrentHashMap<>();
    private final Map<LocalDate, Crossing> crossings = new ConcurrentHashMap<>();

    private record Occasion(LocalDate date, boolean inBook, Set<Class<?>> given) {}

    private RuleSet(
            RuleFolder folder,
            Map<RuleFile, LoadableFile> files,
            List<LoadableRule> rules,
            List<RuleSource> switchedOff) {
        this.folder = folder;
        this.files = files;
        this.rules = rules;
        this.sources = rules.stream()
                .filter(rule -> rule.info().feeder() == 0)
                .map(LoadableRule::source)
                .toList();
        this.switchedOff = switchedOff;
        Set<String> listed = new HashSet<>(folder.namesIn(RuleFolder.INTENDED).keySet());
        listed.addAll(folder.namesIn(RuleFolder.POLICY + RuleFolder.INTENDED).keySet());
        this.intended = folder.formerNames().withSuccessors(listed);
        this.readingExtras =
                folder.files().stream().filter(ExtraColumns::areReadIn).toList();
    }

    /** Loads with the standard cache, and tells a person when rules must be compiled. */
    public static RuleSet load(RuleFolder folder, Consumer<String> progress) {
        return load(
                folder,
                RuleCache.standard(),
                files -> progress.accept("Compiling " + files + (files == 1 ? " rule file" : " rule files") + "..."));
    }

    /**
     * Takes from the cache what is there, and compiles the rest.
     *
     * @param compiling told how many files must be compiled, where any must
     */
    public static RuleSet load(RuleFolder folder, RuleCache cache, Consumer<Integer> compiling) {
        return load(folder, Map.of(), cache, compiling);
    }

    /** The rules of another folder. Files that are the same in both are neither compiled nor loaded again. */
    public RuleSet changedTo(RuleFolder other, RuleCache cache) {
        return load(other, files, cache, count -> {});
    }

    private static RuleSet load(
            RuleFolder folder, Map<RuleFile, LoadableFile> known, RuleCache cache, Consumer<Integer> compiling) {
        Map<RuleFile, LoadableFile> files = new HashMap<>();
        folder.files()
                .forEach(file -> Optional.ofNullable(known.get(file))
                        .or(() -> Precompiled.get(file))
                        .or(() -> cache.get(file))
                        .ifPresent(found -> files.put(file, found)));
        List<RuleFile> missing =
                folder.files().stream().filter(file -> !files.containsKey(file)).toList();
        if (!missing.isEmpty()) {
            compiling.accept(missing.size());
            Map<RuleFile, LoadableFile> fresh = compile(missing);
            cache.putAll(fresh);
            files.putAll(fresh);
        }
        List<LoadableRule> all = folder.files().stream()
                .flatMap(file -> Objects.requireNonNull(files.get(file)).rules().stream())
                .toList();
        if (!Precompiled.hasChecked(folder)) {
            SetChecks.check(all, folder);
        }
        Set<String> off =
                folder.formerNames().withSuccessors(folder.switchedOff().keySet());
        return new RuleSet(
                folder,
                files,
                all.stream().filter(rule -> !off.contains(rule.source().name())).toList(),
                all.stream()
                        .map(LoadableRule::source)
                        .filter(rule -> off.contains(rule.name()))
                        .distinct()
                        .toList());
    }

    public static Map<RuleFile, LoadableFile> compile(List<RuleFile> files) {
        return Compilation.of(files);
    }

    /** The same set with each rule put through a change. Its folder still has the old texts. */
    public RuleSet with(UnaryOperator<LoadableRule> change) {
        return new RuleSet(folder, files, rules.stream().map(change).toList(), switchedOff);
    }

    public RuleFolder folder() {
        return folder;
    }

    /** Every rule that is not switched off, by file and line. */
    public List<RuleSource> rules() {
        return sources;
    }

    public List<RuleSource> switchedOff() {
        return switchedOff;
    }

    public List<LoadableRule> loadable() {
        return rules;
    }

    /** The names of the rules whose impossible results the bank means. */
    public Set<String> intended() {
        return intended;
    }

    public Wording wordingOf(RuleSource rule) {
        return Wording.of(rule, wordings.computeIfAbsent(rule.file(), path -> Wording.allIn(folder.textOf(path))));
    }

    /** The rules that would deduct a fact of this type: those that are switched off, or else the only one there is. */
    public List<RuleSource> deducting(Class<?> type) {
        List<RuleSource> all = folder.files().stream()
                .flatMap(file -> Objects.requireNonNull(files.get(file)).rules().stream())
                .filter(rule -> rule.wiring().requires().contains(type.getSimpleName())
                        && rule.wiring().produces().contains("Deduction"))
                .map(LoadableRule::source)
                .toList();
        List<RuleSource> off = all.stream().filter(switchedOff::contains).toList();
        return off.isEmpty() && all.size() == 1 ? all : off;
    }

    /** The names of the rules that differ from the shipped law. */
    public List<String> edited() {
        List<String> names = edited;
        if (names == null) {
            names = ShippedLaw.editedIn(folder);
            edited = names;
        }
        return names;
    }

    public boolean anyAppliesOn(LocalDate date) {
        return rules.stream().anyMatch(rule -> rule.info().appliesOn(date));
    }

    /**
     * The rules of one date, for the small sessions or for the institution's. A rule is left out only where it needs
     * a type of fact that is not given, and that no rule left in can insert.
     */
    public List<LoadableRule> choose(LocalDate date, boolean inBook, Set<Class<?>> given) {
        if (choices.size() > MOST_CHOICES_KEPT) {
            choices.clear();
        }
        return choices.computeIfAbsent(new Occasion(date, inBook, Set.copyOf(given)), this::rulesFor);
    }

    private List<LoadableRule> rulesFor(Occasion occasion) {
        Set<String> present = new HashSet<>();
        occasion.given().forEach(type -> present.addAll(FactNames.kindsOf(type)));
        BitSet chosen = new BitSet();
        for (int before = -1; before < chosen.cardinality(); ) {
            before = chosen.cardinality();
            for (int index = chosen.nextClearBit(0); index < rules.size(); index = chosen.nextClearBit(index + 1)) {
                LoadableRule rule = rules.get(index);
                if (rule.info().inBook() == occasion.inBook()
                        && rule.info().appliesOn(occasion.date())
                        && (present.contains(Wiring.ANYTHING)
                                || present.containsAll(rule.wiring().requires()))) {
                    chosen.set(index);
                    present.addAll(rule.wiring().produces());
                    present.addAll(Wiring.following(rule.wiring().produces()));
                }
            }
        }
        return chosen.stream().mapToObj(rules::get).toList();
    }

    public Crossing crossing(LocalDate date) {
        if (crossings.size() > MOST_CHOICES_KEPT) {
            crossings.clear();
        }
        return crossings.computeIfAbsent(date, day -> Crossing.of(rules, day));
    }

    public Network network(List<LoadableRule> chosen) {
        if (networks.size() > MOST_NETWORKS_KEPT) {
            networks.clear();
        }
        return networks.computeIfAbsent(chosen, key -> new Network(key, folder.stages()));
    }

    /** The files that may read a column of the bank's own. */
    public List<RuleFile> readingExtras() {
        return readingExtras;
    }
}
