package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;

/** The gain recognised on a securitisation, and the part of it that rests on future margin income. */
@Needs("Deduction")
public record SaleGain(SecuritisationSale sale, Money amount, Money fromMargin) implements Subject {
    @Override
    public String subject() {
        return sale.subject();
    }
}
