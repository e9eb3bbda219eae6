package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;

/**
 * An amount that counts in a tier before any deduction, in whole cents. It is reported as a figure of this name.
 *
 * @param inThresholds whether the amount is part of the bases of the 10% and 17.65% thresholds
 */
public record Item(Tier tier, String name, String subject, Money amount, boolean inThresholds)
        implements Subject, Unique {
    public Item {
        amount = amount.rounded();
    }

    public static Item of(Tier tier, String name, Money amount) {
        return new Item(tier, name, "", amount, true);
    }

    public Item about(Subject about) {
        return new Item(tier, name, about.subject(), amount, inThresholds);
    }

    public Item outsideThresholds() {
        return new Item(tier, name, subject, amount, false);
    }

    @Override
    @Internal
    public String key() {
        return "the item " + name + (subject.isEmpty() ? "" : " of " + subject);
    }
}
