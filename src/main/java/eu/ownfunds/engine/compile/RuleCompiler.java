package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.ModelBuild;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.rules.Declarations;
import eu.ownfunds.rules.ParsedRule;
import eu.ownfunds.rules.Placement;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.RuleReader;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Shorthand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Compiles DRL files to the classes of Drools' executable model. */
public final class RuleCompiler {
    /** Once a mistake is known, nobody is kept waiting for a build of more files than this. */
    private static final int QUICK_BUILD = 20;

    private RuleCompiler() {}

    /** Compiles the files in one build, or reports every problem found. */
    static Map<RuleFile, CompiledFile> compile(List<RuleFile> files) {
        List<String> problems = new ArrayList<>();
        Map<RuleFile, List<ParsedRule>> sound = new LinkedHashMap<>();
        Map<RuleFile, RuleFile> written = new HashMap<>();
        for (RuleFile each : files) {
            int before = problems.size();
            Mistakes mistakes = new Mistakes(each.path());
            Optional<RuleFile> plain = plain(each, mistakes);
            problems.addAll(mistakes.problems());
            plain.ifPresent(file -> {
                List<ParsedRule> rules = RuleReader.read(file, problems);
                if (problems.size() == before) {
                    sound.put(file, rules);
                    written.put(file, each);
                }
            });
        }
        Map<RuleFile, CompiledFile> compiled = new LinkedHashMap<>();
        if (problems.isEmpty() || sound.size() <= QUICK_BUILD) {
            classesOf(List.copyOf(sound.keySet()), sound, problems)
                    .forEach((file, classes) -> compiled.put(
                            Objects.requireNonNull(written.get(file)),
                            new CompiledFile(
                                    Objects.requireNonNull(sound.get(file)),
                                    Sandbox.confine(file, classes, problems))));
        }
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
        return compiled;
    }

    /** The file as Drools can read it: with its short forms written out, and classes for its declarations. */
    public static Optional<RuleFile> plain(RuleFile file, Mistakes mistakes) {
        return Declarations.resolve(file.reading(Shorthand.expand(file.text(), mistakes)), mistakes);
    }

    /** The classes of each file that builds. Where Drools fails without saying on which file, the files are halved. */
    private static Map<RuleFile, NavigableMap<String, byte[]>> classesOf(
            List<RuleFile> files, Map<RuleFile, List<ParsedRule>> sound, List<String> problems) {
        Map<RuleFile, NavigableMap<String, byte[]>> built = new LinkedHashMap<>();
        if (files.isEmpty()) {
            return built;
        }
        ModelBuild build = ModelBuild.of(files.stream()
                .map(file -> file.edited(Objects.requireNonNull(sound.get(file))))
                .toList());
        List<RuleFile> named = files.stream()
                .filter(file -> build.paths().stream().anyMatch(path -> path.contains(file.key())))
                .toList();
        if (!build.failed()) {
            for (RuleFile file : files) {
                NavigableMap<String, byte[]> own = new TreeMap<>(build.classes());
                own.keySet().removeIf(name -> !name.startsWith(file.packageName() + "."));
                built.put(file, own);
            }
        } else if (files.size() == 1) {
            problems.addAll(explain(files.get(0), Objects.requireNonNull(sound.get(files.get(0))), build));
        } else if (named.isEmpty()) {
            built.putAll(classesOf(files.subList(0, files.size() / 2), sound, problems));
            built.putAll(classesOf(files.subList(files.size() / 2, files.size()), sound, problems));
        } else {
            named.forEach(file -> built.putAll(classesOf(List.of(file), sound, problems)));
            List<RuleFile> rest =
                    files.stream().filter(file -> !named.contains(file)).toList();
            if (problems.isEmpty() || rest.size() <= QUICK_BUILD) {
                built.putAll(classesOf(rest, sound, problems));
            }
        }
        return built;
    }

    /** A file that builds only as it was written has a rule across obligors that could not be cut in two. */
    private static List<String> explain(RuleFile file, List<ParsedRule> rules, ModelBuild failed) {
        List<ParsedRule> edited =
                rules.stream().filter(rule -> rule.edit().isPresent()).toList();
        ModelBuild asWritten = edited.isEmpty() ? failed : ModelBuild.of(List.of(file));
        if (asWritten.failed()) {
            return CompileErrors.explain(file, asWritten);
        }
        return edited.stream()
                .map(rule -> rule.info().source())
                .distinct()
                .filter(source -> ModelBuild.of(List.of(file.edited(edited.stream()
                                .filter(rule -> rule.info().source().equals(source))
                                .toList())))
                        .failed())
                .map(source -> RuleInfo.problem(
                        source, "looks across obligors in a way that cannot be added up. " + Placement.TALLY))
                .collect(Collectors.collectingAndThen(
                        Collectors.toList(), found -> found.isEmpty() ? CompileErrors.explain(file, failed) : found));
    }
}
