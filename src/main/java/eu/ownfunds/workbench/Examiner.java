package eu.ownfunds.workbench;

import eu.ownfunds.cases.Bench;
import eu.ownfunds.cases.GoldenCase;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.cases.Verdicts;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.RuleCache;
import eu.ownfunds.engine.RuleCheck;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out trials: it compiles the rules, assesses the input, and runs the cases. Safe to share between threads. */
final class Examiner {
    private final Folders folders;
    private final Shelf shelf;
    private final @Nullable Dataset input;
    private final Executor helpers;
    private final Verdicts verdicts = new Verdicts();
    private @Nullable Rules atStart;
    private @Nullable Rules latest;

    /** The law alone, on which its cases run, and the law with the policy, which assesses the input. */
    private record Rules(RuleSet law, RuleSet all) {}

    Examiner(Folders folders, Shelf shelf, @Nullable Dataset input, Executor helpers) {
        this.folders = folders;
        this.shelf = shelf;
        this.input = input;
        this.helpers = helpers;
    }

    /** The rules as they are on disk. The first that compile are those with which all later ones are compared. */
    private synchronized Rules compile(Consumer<String> progress) {
        RuleFolder law = folders.law();
        RuleFolder all = folders.policy() == null ? law : law.withPolicy(folders.policy());
        RuleSet compiled = latest == null ? RuleSet.load(all, progress) : changed(latest.all(), all);
        latest = new Rules(
                folders.policy() == null ? compiled : changed(latest == null ? compiled : latest.law(), law), compiled);
        if (atStart == null) {
            atStart = latest;
        }
        return latest;
    }

    /** Rules that are known already come with their networks built. */
    private RuleSet changed(RuleSet last, RuleFolder texts) {
        return (atStart == null ? Stream.of(last) : Stream.of(last, atStart.all(), atStart.law()))
                .filter(known -> known.folder().sha256().equals(texts.sha256()))
                .findFirst()
                .orElseGet(() -> last.changedTo(texts, RuleCache.standard()));
    }

    private synchronized RuleSet rulesAtStart() {
        return Objects.requireNonNull(atStart).all();
    }

    /** Loads the rules before the page opens. Mistakes do not stop that: the workbench is the place to mend them. */
    void prepare(Consumer<String> progress) {
        try {
            compile(progress);
        } catch (RulesException e) {
            progress.accept("The rules have mistakes, which the workbench shows.");
        }
    }

    /** Compiles a file for nothing, since the first compilation in a process takes several times as long as the rest. */
    void warmUp() {
        RuleSet rules;
        synchronized (this) {
            if (atStart == null) {
                return;
            }
            rules = atStart.all();
        }
        rules.folder().texts().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                .max(Comparator.comparingInt(file -> file.getValue().length()))
                // No cache can know this text.
                .map(file -> rules.folder().withText(file.getKey(), file.getValue() + "\n// " + UUID.randomUUID()))
                .ifPresent(edited -> rules.changedTo(edited, RuleCache.standard()));
    }

    /** Fills in a trial. {@code saved} is the file that was saved last, or empty. */
    void examine(Trial trial, String saved) {
        CompletableFuture<List<GoldenCase>> cases = CompletableFuture.supplyAsync(() -> findCases(trial), helpers);
        try {
            Rules rules = compile(message -> {});
            trial.reach(Trial.Stage.ASSESSING);
            if (!trial.isAbandoned()) {
                assess(trial, rules.all());
                runCases(trial, new Bench(rules.law()), cases.join(), saved);
                RuleCheck.checkDates(rules.all());
            }
        } catch (RulesException e) {
            trial.add(Problem.of(e));
            cases.join(); // their mistakes belong in the same answer
        }
    }

    private void assess(Trial trial, RuleSet rules) {
        if (input == null) {
            trial.giveNoResult("No input is loaded. To see results, start the workbench as \"ownfunds serve INPUT\".");
        } else if (trial.date().isEmpty()) {
            trial.giveNoResult("The input has no reporting date. Give one at the top of the page.");
        } else {
            try {
                trial.give(
                        new Outcome(rulesAtStart(), rules, input, trial.date().orElseThrow()));
            } catch (RulesException e) {
                trial.add(Problem.of(e));
            } catch (InputException e) {
                trial.giveNoResult("The input cannot be assessed.\n" + e.getMessage());
            }
        }
    }

    private List<GoldenCase> findCases(Trial trial) {
        try {
            List<GoldenCase> cases = new ArrayList<>();
            if (folders.policy() != null) {
                cases.addAll(GoldenData.ofPolicy(folders.policy()));
            }
            Set<String> ofPolicy = cases.stream().map(GoldenCase::title).collect(Collectors.toSet());
            // An empty folder is no mistake here: its first case has yet to be made.
            if (folders.cases() != null && !isEmpty(folders.cases())) {
                GoldenData.find(List.of(folders.cases())).stream()
                        .filter(each -> !ofPolicy.contains(each.title()))
                        .forEach(cases::add);
            }
            return cases;
        } catch (InputException e) {
            trial.add(Problem.of(e, shelf));
            return List.of();
        }
    }

    private static boolean isEmpty(Path folder) {
        String[] names = folder.toFile().list((parent, name) -> !name.startsWith("."));
        return names != null && names.length == 0;
    }

    private void runCases(Trial trial, Bench bench, List<GoldenCase> cases, String saved) {
        Map<Boolean, List<GoldenCase>> isOwn = cases.stream().collect(Collectors.partitioningBy(each -> {
            Place place = Problem.inCases(each.title(), shelf).place();
            return place != null && (place.file().equals(saved) || place.file().equals(Shelf.twinOf(saved)));
        }));
        trial.expectCases(cases.size());
        trial.reach(Trial.Stage.OWN_CASES);
        run(trial, bench, isOwn.getOrDefault(true, List.of()));
        trial.reach(Trial.Stage.OTHER_CASES);
        run(trial, bench, isOwn.getOrDefault(false, List.of()));
    }

    /** The cases run on all cores, and are reported in their own order. */
    private void run(Trial trial, Bench bench, List<GoldenCase> cases) {
        List<CompletableFuture<List<String>>> running = cases.stream()
                .map(each -> CompletableFuture.supplyAsync(
                        () -> trial.isAbandoned() ? List.<String>of() : differences(each, bench), helpers))
                .toList();
        for (int index = 0; index < cases.size(); index++) {
            List<String> differences = running.get(index).join();
            if (trial.isAbandoned()) {
                return;
            }
            trial.add(CaseResult.of(Problem.inCases(cases.get(index).title(), shelf), differences));
        }
    }

    /** A policy among the cases is compiled only now, and its mistakes are that case's. */
    private List<String> differences(GoldenCase each, Bench bench) {
        try {
            return verdicts.of(each, bench);
        } catch (RulesException e) {
            return e.problems();
        }
    }
}
