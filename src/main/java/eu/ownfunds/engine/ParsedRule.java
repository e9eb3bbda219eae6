package eu.ownfunds.engine;

import org.drools.drl.ast.descr.AndDescr;

/** A rule that has passed the checks on its text, with its conditions as Drools parsed them. */
record ParsedRule(RuleInfo info, AndDescr conditions) {
    String name() {
        return info.source().name();
    }
}
