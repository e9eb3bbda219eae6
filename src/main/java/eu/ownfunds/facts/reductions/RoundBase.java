package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** What the limit on the permissions of one tier, kind and round is a share of, and what they add up to. */
public record RoundBase(ReducedTier tier, PermissionKind kind, LimitRound round, Money asked, Money base) {}
