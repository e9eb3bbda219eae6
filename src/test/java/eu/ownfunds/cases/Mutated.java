package eu.ownfunds.cases;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.rules.RuleFolder;

/** One mutant of a policy, for the tests of other packages. */
public final class Mutated {
    private Mutated() {}

    public static RuleSet policy(RuleSet rules, String change) {
        return Mutants.of(rules, path -> path.startsWith(RuleFolder.POLICY)).stream()
                .filter(mutant -> mutant.change().equals(change))
                .findFirst()
                .orElseThrow()
                .rules()
                .get();
    }
}
