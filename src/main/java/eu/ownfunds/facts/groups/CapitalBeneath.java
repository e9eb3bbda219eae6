package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;

/** The third-party capital that counts from all the subsidiaries beneath this one, at each level. */
public record CapitalBeneath(String subsidiaryId, Money cet1, Money tier1, Money total) {}
