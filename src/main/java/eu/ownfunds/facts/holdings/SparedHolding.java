package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Words;

/** One ground on which a long position is not deducted. */
public record SparedHolding(String subject, SparingGround ground) implements Subject {
    @Override
    public String toString() {
        return subject + " is spared: " + Words.of(ground);
    }
}
