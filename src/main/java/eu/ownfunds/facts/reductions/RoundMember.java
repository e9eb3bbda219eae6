package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** A permission in advance that counts towards the limits in one round. */
public record RoundMember(PlannedReduction plan, LimitRound round, Money used) implements OfReduction {}
