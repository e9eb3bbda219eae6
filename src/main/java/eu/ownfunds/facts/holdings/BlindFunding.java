package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;

/** The institution's funding, direct or not, of an entity whose holdings are unknown. */
@Needs("Position")
public record BlindFunding(Intermediate entity, Money amount) implements Subject {
    @Override
    public String subject() {
        return entity.intermediateId();
    }

    @Override
    public String toString() {
        return amount + " in " + subject();
    }
}
