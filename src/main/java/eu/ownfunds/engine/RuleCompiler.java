package eu.ownfunds.engine;

import eu.ownfunds.engine.check.Mistakes;
import eu.ownfunds.engine.check.Shorthand;
import eu.ownfunds.errors.RulesException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.compiler.kie.builder.impl.KieBuilderImpl;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;

/** Compiles DRL files to the classes of Drools' executable model. */
final class RuleCompiler {
    /** Once a mistake is known, nobody is kept waiting for a build of more files than this. */
    private static final int QUICK_BUILD = 20;

    /**
     * What Drools made of some files.
     *
     * @param objections why it made nothing; empty where it succeeded
     * @param paths the sources that its objections name
     */
    record Build(Map<String, byte[]> classes, List<String> objections, List<String> paths) {
        boolean failed() {
            return !objections.isEmpty();
        }
    }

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
    static Optional<RuleFile> plain(RuleFile file, Mistakes mistakes) {
        return Declarations.resolve(file.reading(Shorthand.expand(file.text(), mistakes)), mistakes);
    }

    /** The classes of each file that builds. Where Drools fails without saying on which file, the files are halved. */
    private static Map<RuleFile, NavigableMap<String, byte[]>> classesOf(
            List<RuleFile> files, Map<RuleFile, List<ParsedRule>> sound, List<String> problems) {
        Map<RuleFile, NavigableMap<String, byte[]>> built = new LinkedHashMap<>();
        if (files.isEmpty()) {
            return built;
        }
        Build build = build(files.stream()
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
    private static List<String> explain(RuleFile file, List<ParsedRule> rules, Build failed) {
        List<ParsedRule> edited =
                rules.stream().filter(rule -> rule.edit().isPresent()).toList();
        Build asWritten = edited.isEmpty() ? failed : build(List.of(file));
        if (asWritten.failed()) {
            return CompileErrors.explain(file, asWritten);
        }
        return edited.stream()
                .map(rule -> rule.info().source())
                .distinct()
                .filter(source -> build(List.of(file.edited(edited.stream()
                                .filter(rule -> rule.info().source().equals(source))
                                .toList())))
                        .failed())
                .map(source -> RuleInfo.problem(
                        source, "looks across obligors in a way that cannot be added up. " + Placement.TALLY))
                .collect(Collectors.collectingAndThen(
                        Collectors.toList(), found -> found.isEmpty() ? CompileErrors.explain(file, failed) : found));
    }

    static Build build(List<RuleFile> files) {
        KieServices kie = KieServices.get();
        // Builds that share a release id mix their rules.
        ReleaseId release = kie.newReleaseId("eu.ownfunds", "rules-" + UUID.randomUUID(), "1");
        KieFileSystem sources = kie.newKieFileSystem().generateAndWritePomXML(release);
        Map<String, byte[]> declared = new HashMap<>();
        for (RuleFile file : files) {
            declared.putAll(file.declared().classes());
            sources.write(
                    "src/main/resources/" + file.packageName().replace('.', '/') + "/rules.drl",
                    kie.getResources().newByteArrayResource(file.drl().getBytes(StandardCharsets.UTF_8), "UTF-8"));
        }
        KieBuilder builder =
                kie.newKieBuilder(sources, new RuleClassLoader(declared, RuleCompiler.class.getClassLoader()));
        try {
            ((KieBuilderImpl) builder)
                    .buildAll((built, loader) -> DroolsSettings.project(built, loader, declared), source -> true);
        } catch (RuntimeException | StackOverflowError crash) {
            return new Build(Map.of(), List.of(Causes.deepest(crash)), List.of());
        }
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            return new Build(
                    Map.of(),
                    errors.stream()
                            .map(error -> Objects.toString(error.getText(), ""))
                            .toList(),
                    errors.stream()
                            .map(error -> Objects.toString(error.getPath(), ""))
                            .toList());
        }
        InternalKieModule module = (InternalKieModule) ((KieBuilderImpl) builder).getKieModuleIgnoringErrors();
        kie.getRepository().removeKieModule(release);
        Map<String, byte[]> classes = new HashMap<>();
        module.getFileNames().stream()
                .filter(name -> name.endsWith(".class"))
                .forEach(name ->
                        classes.put(name.replaceFirst("\\.class$", "").replace('/', '.'), module.getBytes(name)));
        return new Build(classes, List.of(), List.of());
    }
}
