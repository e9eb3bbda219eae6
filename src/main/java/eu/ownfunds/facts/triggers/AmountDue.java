package eu.ownfunds.facts.triggers;

import java.time.LocalDate;

/**
 * The last day for setting the amount that a trigger event takes.
 *
 * @deprecated {@code rts-241-2014/art-022.drl} declares it, for its own use.
 */
@Deprecated
public record AmountDue(TriggerEvent event, LocalDate day) {}
