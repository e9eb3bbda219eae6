package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;

/** A minority interest from which no surplus comes off. */
public record InterestInFull(String subsidiaryId, Money amount) {}
