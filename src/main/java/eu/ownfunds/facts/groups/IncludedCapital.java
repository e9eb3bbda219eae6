package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;

/** The exact amount of a subsidiary's third-party capital that counts for the group at one level. */
public record IncludedCapital(String subsidiaryId, GroupLevel level, Money amount) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the third-party capital of " + subsidiaryId + " at the level " + Words.of(level);
    }
}
