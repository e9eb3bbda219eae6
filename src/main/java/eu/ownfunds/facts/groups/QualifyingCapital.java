package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;

/** The third-party capital of a subsidiary that meets its conditions, at each level, before any surplus comes off. */
public record QualifyingCapital(String subsidiaryId, Money cet1, Money tier1, Money total) {}
