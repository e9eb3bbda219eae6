package eu.ownfunds.engine;

import eu.ownfunds.results.RuleSource;

/** A compiled rule, with the file that can load it. */
record LoadableRule(RuleInfo info, Wiring wiring, LoadableFile file) {
    RuleSource source() {
        return info.source();
    }
}
