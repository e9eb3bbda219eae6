package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Answer;

/**
 * Whether one class may be paid while another is not.
 *
 * @deprecated {@code rts-241-2014/art-007d.drl} declares it, for its own use.
 */
@Deprecated
public record PassingOverAllowed(Answer answer) {}
