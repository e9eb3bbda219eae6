package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleInfo;
import java.time.LocalDate;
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

    /** The same rule with another first day, or another last. */
    public LoadableRule redated(boolean from, LocalDate day) {
        RuleSource.Builder changed = new RuleSource.Builder().from(source());
        RuleInfo dated = new RuleInfo(
                (from ? changed.appliesFrom(day) : changed.appliesUntil(day)).build(),
                info.stage(),
                info.inBook(),
                info.feeder(),
                info.traffic());
        return new LoadableRule(dated, wiring, file);
    }
}
