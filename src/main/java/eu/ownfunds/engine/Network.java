package eu.ownfunds.engine;

import eu.ownfunds.results.RuleSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.CanonicalKiePackages;
import org.drools.modelcompiler.KieBaseBuilder;
import org.drools.modelcompiler.KiePackagesBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.KieServices;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;

/** A KIE base with some of the rules, their stages turned into priorities. */
final class Network {
    private final Map<String, RuleInfo> rules = new HashMap<>();
    private final Stages stages;
    private final KieBase base;
    private final KieSessionConfiguration sessions;

    Network(List<LoadableRule> chosen, Stages stages) {
        this.stages = stages;
        // Loading the rules' classes is much of a small run, so all cores take part.
        chosen.parallelStream().forEach(rule -> rule.file().load(rule));
        ModelImpl model = new ModelImpl("ownfunds_rules");
        for (LoadableRule rule : chosen) {
            rules.put(rule.source().name(), rule.info());
            model.addRule(rule.file().load(rule));
        }
        KieBaseConfiguration configuration = KieServices.get().newKieBaseConfiguration();
        KiePackagesBuilder builder = new KiePackagesBuilder(configuration);
        builder.addModel(model);
        CanonicalKiePackages packages;
        synchronized (Network.class) { // networks share their models, which Drools does not promise to leave alone
            packages = builder.build();
        }
        for (InternalKnowledgePackage each : packages.getKiePackages()) {
            for (Rule rule : each.getRules()) {
                ((RuleImpl) rule)
                        .setSalience(
                                new SalienceInteger(-stages.position(info(rule).stage())));
            }
        }
        base = new KieBaseBuilder(configuration).createKieBase(packages);
        // ThreadSafeOption.NO looks harmless for sessions that stay on one thread. It is not: all sessions of a base
        // then share one array for a rule's arguments, and so fire on each other's facts.
        sessions = KieServices.get().newKieSessionConfiguration();
        sessions.setOption(ThreadSafeOption.YES);
    }

    KieSession newSession() {
        return base.newKieSession(sessions, null);
    }

    RuleInfo info(Rule rule) {
        return Objects.requireNonNull(rules.get(rule.getName()), rule.getName());
    }

    List<RuleSource> rules() {
        return rules.values().stream().map(RuleInfo::source).toList();
    }

    boolean isInFirstPass(Rule rule) {
        return stages.position(info(rule).stage()) <= stages.firstPass();
    }
}
