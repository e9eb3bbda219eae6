package eu.ownfunds;

import eu.ownfunds.cases.Bench;
import eu.ownfunds.cases.CaseTables;
import eu.ownfunds.cases.GoldenCase;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.cases.Verdicts;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Row;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Severity;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.rules.check.Shorthand;
import eu.ownfunds.support.VocabularyClasses;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an editor of rules and cases needs, beyond the engine. One of these serves one sitting, from any thread. */
@Internal
public final class Editing {
    /** What the path of a policy's file starts with. */
    public static final String POLICY = RuleFolder.POLICY;

    /** The short form of a condition on one of the institution's own figures. */
    public static final String OWN_FIGURE = Shorthand.OWN_FIGURE;

    private final Verdicts verdicts = new Verdicts();

    /** A golden case that has been read. */
    public static final class Case {
        private final GoldenCase golden;

        private Case(GoldenCase golden) {
            this.golden = golden;
        }

        /** Where the case is, and what it is called. */
        public String title() {
            return golden.title();
        }
    }

    /** The cases of a policy, and then the others of a folder. */
    public static List<Case> cases(@Nullable Path policy, @Nullable Path folder) {
        Map<String, Case> cases = new LinkedHashMap<>();
        Stream.concat(
                        Stream.ofNullable(policy).map(GoldenData::ofPolicy),
                        Stream.ofNullable(folder).map(List::of).map(GoldenData::find))
                .flatMap(List::stream)
                .forEach(golden -> cases.putIfAbsent(golden.title(), new Case(golden)));
        return List.copyOf(cases.values());
    }

    /**
     * Gives how each case differs from what it expects. It runs a case again only where an edit since the last time
     * can reach it.
     *
     * @param law an engine without a policy
     */
    public Function<Case, List<String>> tester(OwnFunds law) {
        Bench bench = new Bench(law.ruleSet());
        return each -> verdicts.of(each.golden, bench);
    }

    /** Compiles a file for nothing, since the first compilation in a process takes several times as long as the rest. */
    public static void warmUp(OwnFunds engine) {
        RuleSet rules = engine.ruleSet();
        rules.folder().texts().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                .max(Comparator.comparingInt(file -> file.getValue().length()))
                // No cache can know this text.
                .map(file -> rules.folder().withText(file.getKey(), file.getValue() + "\n// " + UUID.randomUUID()))
                .ifPresent(edited -> rules.changedTo(edited, RuleCache.standard()));
    }

    /** The facts and values that a rule may name. */
    public static List<Class<?>> vocabulary() {
        return Stream.concat(
                        VocabularyClasses.names().stream()
                                .filter(name ->
                                        name.matches("eu/ownfunds/facts/[\\w/]+") && !name.contains("/Immutable"))
                                .map(VocabularyClasses::load),
                        Stream.of(Finding.class, Deduction.class, Figure.class, Severity.class))
                .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isAnnotationPresent(Internal.class))
                .toList();
    }

    /** Some rows as the tables of a case. */
    public static String caseTables(List<Row> rows) {
        return CaseTables.of(rows);
    }

    /** A text as a case must have it, to be read back unchanged. */
    public static String caseText(String text) {
        return CaseTables.scalar(text);
    }
}
