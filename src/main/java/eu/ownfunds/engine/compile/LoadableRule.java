package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleInfo;
import java.util.List;

/** A compiled rule, with the file that can load it. */
public record LoadableRule(RuleInfo info, Wiring wiring, LoadableFile file) implements Network.Member {
    @Override
    public List<String> requires() {
        return wiring.requires();
    }

    @Override
    public Object model() {
        return file.load(this);
    }

    public RuleSource source() {
        return info.source();
    }
}
