package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/**
 * The sums over the permissions of one kind and round for one issue.
 *
 * @param gone the part of what is used that has left the issue
 */
public record RoundOfIssue(
        String lot, ReducedTier tier, PermissionKind kind, LimitRound round, Money asked, Money used, Money gone) {}
