package eu.ownfunds.engine.drools;

import eu.ownfunds.rules.RuleClassLoader;
import eu.ownfunds.rules.RuleFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.drools.base.util.Drools;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.compiler.kie.builder.impl.KieBuilderImpl;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;

/**
 * What Drools made of some files: the classes of its executable model.
 *
 * @param objections why it made nothing; empty where it succeeded
 * @param paths the sources that its objections name
 */
public record ModelBuild(Map<String, byte[]> classes, List<String> objections, List<String> paths) {
    public boolean failed() {
        return !objections.isEmpty();
    }

    public static String droolsVersion() {
        return Drools.getFullVersion();
    }

    /** Builds the files together. */
    public static ModelBuild of(List<RuleFile> files) {
        KieServices kie = KieServices.get();
        // Builds that share a release id mix their rules.
        ReleaseId release = kie.newReleaseId("eu.ownfunds", "rules-" + UUID.randomUUID(), "1");
        KieFileSystem sources = kie.newKieFileSystem().generateAndWritePomXML(release);
        Map<String, byte[]> declared = new HashMap<>();
        for (RuleFile file : files) {
            declared.putAll(file.declared().classes());
            sources.write(
                    "src/main/resources/" + file.packageName().replace('.', '/') + "/rules.drl",
                    kie.getResources()
                            .newByteArrayResource(file.drl(Fold.IMPORTS).getBytes(StandardCharsets.UTF_8), "UTF-8"));
        }
        KieBuilder builder =
                kie.newKieBuilder(sources, new RuleClassLoader(declared, ModelBuild.class.getClassLoader()));
        try {
            ((KieBuilderImpl) builder)
                    .buildAll((built, loader) -> DroolsSettings.project(built, loader, declared), source -> true);
        } catch (RuntimeException | StackOverflowError crash) {
            return new ModelBuild(Map.of(), List.of(Causes.deepest(crash)), List.of());
        }
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            return new ModelBuild(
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
        return new ModelBuild(classes, List.of(), List.of());
    }
}
