package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;

/** A software asset's prudential accumulated amortisation. */
@Needs("Deduction")
public record SoftwareAmortised(SoftwareValue value, Money amount) implements Subject {
    @Override
    public String subject() {
        return value.subject();
    }
}
