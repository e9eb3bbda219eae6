package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.ModelBuild;
import eu.ownfunds.rules.ParsedRule;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.RuleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Compiles rules without cutting those that look across obligors. */
public final class AsWritten {
    private AsWritten() {}

    public static List<LoadableRule> rulesOf(RuleFile file) {
        List<ParsedRule> parsed = RuleReader.read(file, new ArrayList<>()).stream()
                .filter(rule -> rule.info().feeder() == 0)
                .toList();
        CompiledFile written = new CompiledFile(
                parsed, new TreeMap<>(ModelBuild.of(List.of(file)).classes()));
        return LoadableFile.of(file, written).rules();
    }
}
