package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;

/** A subject with an amount, by which a total can be shared out. */
public interface Weighted extends Subject {
    Money amount();
}
