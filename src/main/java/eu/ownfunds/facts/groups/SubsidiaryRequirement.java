package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a subsidiary needs at one level: on its own basis, and as its part of the group's requirement. */
public record SubsidiaryRequirement(String subsidiaryId, GroupLevel level, Money own, Money consolidated)
        implements Unique {
    /** Its own requirement, and the consolidated one that its row gives or else {@code whereEmpty}. */
    public static SubsidiaryRequirement of(Subsidiary row, GroupLevel level, Money own, Money whereEmpty) {
        return new SubsidiaryRequirement(
                row.subsidiaryId(), level, own, Objects.requireNonNullElse(givenForGroup(row, level), whereEmpty));
    }

    static @Nullable Money givenForGroup(Subsidiary row, GroupLevel level) {
        return switch (level) {
            case CET1 -> row.consolidatedRequiredCet1();
            case TIER1 -> row.consolidatedRequiredTier1();
            case TOTAL -> row.consolidatedRequiredTotal();
        };
    }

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
