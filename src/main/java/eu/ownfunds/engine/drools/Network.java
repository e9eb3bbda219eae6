package eu.ownfunds.engine.drools;

import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.FactNames;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.Stages;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.drools.base.base.ClassObjectType;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.EntryPointId;
import org.drools.base.rule.GroupElement;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.ClassObjectTypeConf;
import org.drools.core.reteoo.ObjectTypeNode;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.CanonicalKiePackages;
import org.drools.modelcompiler.KieBaseBuilder;
import org.drools.modelcompiler.KiePackagesBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;

/** A KIE base with some of the rules, their stages turned into priorities. */
public final class Network {
    private final List<? extends Member> chosen;
    private final Map<String, Member> rules = new HashMap<>();
    private final Stages stages;
    private final KieBase base;
    private final KieSessionConfiguration sessions;
    private final Map<Class<?>, ObjectTypeNode[]> patterns = new ConcurrentHashMap<>();
    private final Map<Set<Class<?>>, Network> narrower = new ConcurrentHashMap<>();

    /** A compiled rule. */
    public interface Member {
        RuleInfo info();

        /** The types of which it needs a fact before it can fire. */
        List<String> requires();

        /** Loads the description that Drools generated for it, which means nothing outside this package. */
        Object model();
    }

    public Network(List<? extends Member> chosen, Stages stages) {
        this(chosen, stages, pattern -> true);
    }

    private Network(List<? extends Member> chosen, Stages stages, Predicate<Class<?>> canMatch) {
        this.chosen = chosen;
        this.stages = stages;
        // Loading the rules' classes is much of a small run, so all cores take part.
        chosen.parallelStream().forEach(Member::model);
        ModelImpl model = new ModelImpl("ownfunds_rules");
        for (Member rule : chosen) {
            rules.put(rule.info().compiledName(), rule);
            model.addRule(modelOf(rule));
        }
        KieBaseConfiguration configuration = DroolsSettings.ofBase();
        KiePackagesBuilder builder = new KiePackagesBuilder(configuration);
        builder.addModel(model);
        CanonicalKiePackages packages;
        synchronized (Network.class) { // networks share their models, which Drools does not promise to leave alone
            packages = builder.build();
        }
        for (InternalKnowledgePackage each : packages.getKiePackages()) {
            for (Rule rule : each.getRules()) {
                prepare((RuleImpl) rule);
                dropIdleNots(((RuleImpl) rule).getLhs(), canMatch);
            }
        }
        base = new KieBaseBuilder(configuration).createKieBase(packages);
        // A session stays on one thread. That is safe only because Firing replaces every consequence.
        sessions = DroolsSettings.ofSessions();
        sessions.setOption(ThreadSafeOption.NO);
    }

    private static org.drools.model.Rule modelOf(Member rule) {
        return (org.drools.model.Rule) rule.model();
    }

    private void prepare(RuleImpl built) {
        Member rule = Objects.requireNonNull(rules.get(built.getName()));
        int stage = stages.position(rule.info().stage());
        built.setSalience(new SalienceInteger(-stage));
        built.setAllMatches(true); // it fires on all that it has matched before another rule has a turn
        modelOf(rule).getConsequences().forEach((name, code) -> {
            Firing firing =
                    new Firing(name, code, rule.info().source(), rule.info().firesInFirstPass(stages));
            if (name.equals(RuleImpl.DEFAULT_CONSEQUENCE_NAME)) {
                built.setConsequence(firing);
            } else {
                built.addNamedConsequence(name, firing);
            }
        });
    }

    /** A {@code not} of a type that cannot be in the session always holds. */
    private static void dropIdleNots(GroupElement conditions, Predicate<Class<?>> canMatch) {
        List<RuleConditionElement> all = conditions.getChildren();
        if (conditions.isAnd() && !all.isEmpty()) {
            all.subList(1, all.size())
                    .removeIf(condition -> condition instanceof GroupElement not
                            && not.isNot()
                            && not.getChildren().size() == 1
                            && not.getChildren().get(0) instanceof Pattern pattern
                            && pattern.getSource() == null
                            && pattern.getObjectType() instanceof ClassObjectType type
                            && !canMatch.test(type.getClassType()));
        }
    }

    /** The rules that can fire while a session holds facts of these types only. */
    public Network within(Set<Class<?>> types) {
        return narrower.computeIfAbsent(types, unused -> {
            Set<String> present = new HashSet<>();
            types.forEach(type -> present.addAll(FactNames.kindsOf(type)));
            return new Network(
                    chosen.stream()
                            .filter(rule -> present.containsAll(rule.requires()))
                            .toList(),
                    stages,
                    pattern -> types.stream().anyMatch(pattern::isAssignableFrom));
        });
    }

    KieSession newSession() {
        return base.newKieSession(sessions, null);
    }

    /** Where a fact of this class enters the network. */
    public ObjectTypeNode[] patternsFor(Class<?> type) {
        ObjectTypeNode[] known = patterns.get(type);
        return known != null ? known : findPatternsFor(type);
    }

    private synchronized ObjectTypeNode[] findPatternsFor(Class<?> type) {
        return patterns.computeIfAbsent(
                type,
                unused -> new ClassObjectTypeConf(EntryPointId.DEFAULT, type, (InternalRuleBase) base)
                        .getObjectTypeNodes());
    }

    RuleInfo info(Rule rule) {
        return Objects.requireNonNull(rules.get(rule.getName()), rule.getName()).info();
    }

    List<RuleSource> rules() {
        return chosen.stream().map(rule -> rule.info().source()).toList();
    }
}
