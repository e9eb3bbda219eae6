package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.capital.DeferredTax;

/** The deferred tax liabilities that an entity may set against deferred tax assets. */
@Needs("TaxAssets")
public record TaxOffset(DeferredTax entity, Money liabilities) implements Subject {
    @Override
    public String subject() {
        return entity.subject();
    }
}
