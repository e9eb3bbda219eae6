package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;

/** Capital that counts although the input leaves one of its conditions unanswered. */
public record RestsOnSilence(String subject, Money amount) implements Subject {}
