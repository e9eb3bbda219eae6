package eu.ownfunds.facts.triggers;

import java.time.LocalDate;

/** The last day for setting the amount that a trigger event takes. */
public record AmountDue(TriggerEvent event, LocalDate day) {}
