package eu.ownfunds.engine.drools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.drools.compiler.builder.impl.CompositeBuilderConfiguration;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationFactories;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationImpl;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.compiler.kie.builder.impl.KieModuleKieProject;
import org.drools.core.BaseConfigurationFactories;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.codegen.execmodel.CanonicalModelKieProject;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.builder.model.KieBaseModel;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.internal.conf.CompositeBaseConfiguration;
import org.kie.internal.utils.ChainedProperties;

/**
 * Drools' own defaults. Its usual factories put the system properties and every {@code kie.properties.conf} before
 * them, and those belong to the program that hosts the engine.
 */
final class DroolsSettings {
    private static final String DEFAULTS = "/META-INF/kie.default.properties.conf";
    private static final ClassLoader LOADER = DroolsSettings.class.getClassLoader();

    private DroolsSettings() {}

    @SuppressWarnings("unchecked") // Drools takes its generic factories as varargs
    static KieBaseConfiguration ofBase() {
        return new CompositeBaseConfiguration(
                defaults(),
                ProjectClassLoader.getClassLoader(LOADER, RuleBaseFactory.class),
                BaseConfigurationFactories.baseConf,
                BaseConfigurationFactories.ruleConf,
                BaseConfigurationFactories.flowConf);
    }

    static KieSessionConfiguration ofSessions() {
        return RuleBaseFactory.newKnowledgeSessionConfiguration(defaults(), LOADER);
    }

    /** A build of the executable model, whose Java compiler can read these class files too. */
    static KieModuleKieProject project(InternalKieModule module, ClassLoader loader, Map<String, byte[]> classes) {
        KieModuleKieProject project = project(module, loader);
        classes.forEach(((ProjectClassLoader) project.getClassLoader())::storeClass);
        return project;
    }

    private static KieModuleKieProject project(InternalKieModule module, ClassLoader loader) {
        return new CanonicalModelKieProject(module, loader) {
            @Override
            @SuppressWarnings("unchecked") // as above
            protected KnowledgeBuilderConfigurationImpl getBuilderConfiguration(
                    KieBaseModel model, InternalKieModule built) {
                return new CompositeBuilderConfiguration(
                                defaults(),
                                getClassLoader(),
                                KnowledgeBuilderConfigurationFactories.baseConf,
                                KnowledgeBuilderConfigurationFactories.ruleConf,
                                KnowledgeBuilderConfigurationFactories.flowConf)
                        .as(KnowledgeBuilderConfigurationImpl.KEY);
            }
        };
    }

    private static ChainedProperties defaults() {
        Properties defaults = new Properties();
        try (InputStream text = Objects.requireNonNull(RuleBaseFactory.class.getResourceAsStream(DEFAULTS))) {
            defaults.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ChainedProperties().addProperties(defaults);
    }
}
