package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Answer;

/** Whether one class may be paid while another is not. */
public record PassingOverAllowed(Answer answer) {}
