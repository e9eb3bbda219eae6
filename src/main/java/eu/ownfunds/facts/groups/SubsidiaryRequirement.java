package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;

/** What a subsidiary needs at one level: on its own basis, and as its part of the group's requirement. */
public record SubsidiaryRequirement(String subsidiaryId, GroupLevel level, Money own, Money consolidated)
        implements Unique {
    @Override
    @Internal
    public String key() {
        return "the requirement of " + subsidiaryId + " at the level " + Words.of(level);
    }

    @Override
    public String toString() {
        return key();
    }
}
