package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Money;

/** A level at which a subsidiary's capital is measured. Each contains the one before. */
public enum GroupLevel {
    CET1,
    TIER1,
    TOTAL;

    /** The sum of the tiers that this level contains. */
    Money sum(Money cet1, Money at1, Money t2) {
        return switch (this) {
            case CET1 -> cet1;
            case TIER1 -> cet1.plus(at1);
            case TOTAL -> cet1.plus(at1).plus(t2);
        };
    }
}
