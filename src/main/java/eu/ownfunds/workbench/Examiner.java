package eu.ownfunds.workbench;

import eu.ownfunds.Editing;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries out trials: it compiles the rules, assesses the input, and runs the cases. Safe to share between threads. */
final class Examiner {
    private final Folders folders;
    private final Shelf shelf;
    private final @Nullable Input input;
    private final Executor helpers;
    private final Editing editing = new Editing();
    private @Nullable Rules atStart;
    private @Nullable Rules latest;

    /** The law alone, on which its cases run, and the law with the policy, which assesses the input. */
    private record Rules(OwnFunds law, OwnFunds all) {}

    Examiner(Folders folders, Shelf shelf, @Nullable Input input, Executor helpers) {
        this.folders = folders;
        this.shelf = shelf;
        this.input = input;
        this.helpers = helpers;
    }

    /** The rules as they are on disk. The first that compile are those with which all later ones are compared. */
    private synchronized Rules compile(Consumer<String> progress) {
        OwnFunds.Builder engine = folders.law().progress(progress);
        Optional.ofNullable(folders.policy()).ifPresent(engine::policy);
        OwnFunds all =
                engine.reusing(latest == null ? List.of() : known(latest.all())).build();
        OwnFunds law = folders.policy() == null
                ? all
                : folders.law()
                        .reusing(known(latest == null ? all : latest.law()))
                        .build();
        latest = new Rules(law, all);
        if (atStart == null) {
            atStart = latest;
        }
        return latest;
    }

    /** Rules that are known already come with their networks built. */
    private List<OwnFunds> known(OwnFunds last) {
        return atStart == null ? List.of(last) : List.of(last, atStart.all(), atStart.law());
    }

    private synchronized OwnFunds rulesAtStart() {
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

    /** Makes the first save as quick as the later ones. */
    void warmUp() {
        OwnFunds rules;
        synchronized (this) {
            if (atStart == null) {
                return;
            }
            rules = atStart.all();
        }
        Editing.warmUp(rules);
    }

    /** Fills in a trial. {@code saved} is the file that was saved last, or empty. */
    void examine(Trial trial, String saved) {
        CompletableFuture<List<Editing.Case>> cases = CompletableFuture.supplyAsync(() -> findCases(trial), helpers);
        try {
            Rules rules = compile(message -> {});
            trial.reach(Trial.Stage.ASSESSING);
            if (!trial.isAbandoned()) {
                assess(trial, rules.all());
                runCases(trial, editing.tester(rules.law()), cases.join(), saved);
                trial.add(Problem.of(rules.all().check()));
            }
        } catch (RulesException e) {
            trial.add(Problem.of(e));
            cases.join(); // their mistakes belong in the same answer
        }
    }

    private void assess(Trial trial, OwnFunds rules) {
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

    private List<Editing.Case> findCases(Trial trial) {
        try {
            // An empty folder is no mistake here: its first case has yet to be made.
            Path folder = folders.cases();
            return Editing.cases(folders.policy(), folder == null || isEmpty(folder) ? null : folder);
        } catch (InputException e) {
            trial.add(Problem.of(e, shelf));
            return List.of();
        }
    }

    private static boolean isEmpty(Path folder) {
        String[] names = folder.toFile().list((parent, name) -> !name.startsWith("."));
        return names != null && names.length == 0;
    }

    private void runCases(
            Trial trial, Function<Editing.Case, List<String>> tester, List<Editing.Case> cases, String saved) {
        Map<Boolean, List<Editing.Case>> isOwn = cases.stream().collect(Collectors.partitioningBy(each -> {
            Place place = Problem.inCases(each.title(), shelf).place();
            return place != null && (place.file().equals(saved) || place.file().equals(Shelf.twinOf(saved)));
        }));
        trial.expectCases(cases.size());
        trial.reach(Trial.Stage.OWN_CASES);
        run(trial, tester, isOwn.getOrDefault(true, List.of()));
        trial.reach(Trial.Stage.OTHER_CASES);
        run(trial, tester, isOwn.getOrDefault(false, List.of()));
    }

    /** The cases run on all cores, and are reported in their own order. */
    private void run(Trial trial, Function<Editing.Case, List<String>> tester, List<Editing.Case> cases) {
        List<CompletableFuture<List<String>>> running = cases.stream()
                .map(each -> CompletableFuture.supplyAsync(
                        () -> trial.isAbandoned() ? List.<String>of() : differences(each, tester), helpers))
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
    private static List<String> differences(Editing.Case each, Function<Editing.Case, List<String>> tester) {
        try {
            return tester.apply(each);
        } catch (RulesException e) {
            return e.problems();
        }
    }
}
