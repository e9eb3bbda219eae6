package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;

/** The third-party capital that counts from one subsidiary and all beneath it, as its parent sees it. */
public record BranchCapital(String subsidiaryId, String parentId, Money cet1, Money tier1, Money total) {}
