package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Subject;

/** A software asset's amount on the balance sheet, and the share of it that its deferred tax does not offset. */
@Needs({"SoftwareInUse", "Deduction"})
public record SoftwareValue(Software asset, Money carrying, Rate afterTax) implements Subject {
    @Override
    public String subject() {
        return asset.subject();
    }
}
