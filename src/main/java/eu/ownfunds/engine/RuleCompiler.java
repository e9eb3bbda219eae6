package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.compiler.kie.builder.impl.KieBuilderImpl;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;

/** Compiles DRL files to the classes of Drools' executable model. */
final class RuleCompiler {
    private RuleCompiler() {}

    /** Compiles the files in one build, or reports every problem found. */
    static Map<RuleFile, CompiledFile> compile(List<RuleFile> files) {
        List<String> problems = new ArrayList<>();
        Map<RuleFile, List<RuleInfo>> rules = new LinkedHashMap<>();
        files.forEach(file -> rules.put(file, RuleReader.read(file, problems)));
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
        Map<String, byte[]> classes = build(files);
        Map<RuleFile, CompiledFile> compiled = new LinkedHashMap<>();
        rules.forEach((file, infos) -> {
            NavigableMap<String, byte[]> own = new TreeMap<>(classes);
            own.keySet().removeIf(name -> !name.startsWith(file.packageName() + "."));
            compiled.put(file, new CompiledFile(infos, Sandbox.confine(file, own, problems)));
        });
        if (!problems.isEmpty()) {
            throw new RulesException(problems);
        }
        return compiled;
    }

    private static Map<String, byte[]> build(List<RuleFile> files) {
        KieServices kie = KieServices.get();
        // Builds that share a release id mix their rules.
        ReleaseId release = kie.newReleaseId("eu.ownfunds", "rules-" + UUID.randomUUID(), "1");
        KieFileSystem sources = kie.newKieFileSystem().generateAndWritePomXML(release);
        for (RuleFile file : files) {
            sources.write(
                    "src/main/resources/" + file.packageName().replace('.', '/') + "/rules.drl",
                    kie.getResources().newByteArrayResource(file.drl().getBytes(StandardCharsets.UTF_8), "UTF-8"));
        }
        KieBuilder builder = kie.newKieBuilder(sources, RuleCompiler.class.getClassLoader());
        try {
            builder.buildAll(ExecutableModelProject.class);
        } catch (RuntimeException crash) {
            throw blame(files, crash);
        }
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            throw new RulesException(CompileErrors.explain(errors, files));
        }
        InternalKieModule module = (InternalKieModule) ((KieBuilderImpl) builder).getKieModuleIgnoringErrors();
        kie.getRepository().removeKieModule(release);
        Map<String, byte[]> classes = new HashMap<>();
        module.getFileNames().stream()
                .filter(name -> name.endsWith(".class"))
                .forEach(name ->
                        classes.put(name.replaceFirst("\\.class$", "").replace('/', '.'), module.getBytes(name)));
        return classes;
    }

    /** Drools crashes on some mistakes without saying where, so the files are halved until one is left. */
    private static RulesException blame(List<RuleFile> files, RuntimeException crash) {
        if (files.size() > 1) {
            build(files.subList(0, files.size() / 2));
            build(files.subList(files.size() / 2, files.size()));
            throw crash;
        }
        return new RulesException(CompileErrors.explain(files.get(0), Causes.deepest(crash)));
    }
}
