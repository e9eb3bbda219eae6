package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;

/** What stands against a pool's expected loss: specific adjustments with what is treated like them, and the rest. */
public record IrbCover(IrbPool pool, Money specific, Money other) implements Subject {
    @Override
    public String subject() {
        return pool.subject();
    }
}
