package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Unique;

/** One kind of a taxable entity's deferred tax assets, after the liabilities that may be set against them. */
@Needs({"Deduction", "Finding"})
public record TaxAssets(String subject, boolean temporary, Money amount) implements Weighted, Unique {
    public static TaxAssets fromTemporaryDifferences(Subject entity, Money amount) {
        return new TaxAssets(entity.subject(), true, amount);
    }

    public static TaxAssets fromOtherCauses(Subject entity, Money amount) {
        return new TaxAssets(entity.subject(), false, amount);
    }

    @Override
    @Internal
    public String key() {
        return "the " + (temporary ? "temporary" : "other") + " deferred tax assets of " + subject;
    }

    @Override
    public String toString() {
        return key();
    }
}
