package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;

/**
 * The sums over the permissions of one kind and round for one tier.
 *
 * @param gone the part of what is used that has left its issue
 */
public record RoundOfTier(
        ReducedTier tier, PermissionKind kind, LimitRound round, Money asked, Money used, Money gone) {
    /** A name for supposing that these permissions had not been given. */
    public String withoutThem() {
        return tier.label() + " without the " + Words.of(kind) + " permissions " + Words.of(round);
    }

    public RoundBase against(Money base) {
        return new RoundBase(tier, kind, round, asked, base);
    }
}
