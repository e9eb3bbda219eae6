package eu.ownfunds.engine.drools;

import eu.ownfunds.results.RuleSource;
import org.drools.base.base.ValueResolver;
import org.drools.base.rule.Declaration;
import org.drools.base.rule.consequence.Consequence;
import org.drools.core.reteoo.RuleTerminalNode;
import org.drools.core.reteoo.TupleImpl;
import org.drools.core.rule.consequence.KnowledgeHelper;
import org.drools.model.Drools;
import org.drools.model.functions.BlockN;

/**
 * What Drools calls when a rule matches: it runs the rule's compiled {@code then} for the {@link Session}.
 *
 * <p>It stands in for Drools' own consequence, which keeps one array of arguments for all the sessions of a base
 * unless they take locks. With that one, sessions that run side by side would fire on each other's facts.
 */
final class Firing implements Consequence<KnowledgeHelper> {
    private final String name;
    private final RuleSource rule;
    private final boolean inFirstPass;
    private final BlockN code;
    private final int firstVariable;
    private final int variables;

    Firing(String name, org.drools.model.Consequence compiled, RuleSource rule, boolean inFirstPass) {
        this.name = name;
        this.rule = rule;
        this.inFirstPass = inFirstPass;
        this.code = compiled.getBlock();
        this.firstVariable = compiled.isUsingDrools() ? 1 : 0;
        this.variables = compiled.getVariables().length;
    }

    @Override
    public String getName() {
        return name;
    }

    RuleSource rule() {
        return rule;
    }

    boolean inFirstPass() {
        return inFirstPass;
    }

    @Override
    public void evaluate(KnowledgeHelper helper, ValueResolver memory) {
        Session.of(memory).fire(this, helper.getMatch().getTuple());
    }

    /** Runs the rule's code on a match. What it inserts goes to {@code inserts}. */
    void run(TupleImpl match, ValueResolver memory, Drools inserts) throws Exception {
        Declaration[] declared = ((RuleTerminalNode) match.getSink()).getRequiredDeclarations();
        Object[] arguments = new Object[firstVariable + variables];
        if (firstVariable > 0) {
            arguments[0] = inserts;
        }
        for (int index = 0; index < variables; index++) {
            arguments[firstVariable + index] = declared[index].getValue(memory, match.get(declared[index]));
        }
        code.execute(arguments);
    }
}
