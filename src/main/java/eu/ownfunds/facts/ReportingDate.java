package eu.ownfunds.facts;

import java.time.LocalDate;

/** The day of the assessment. Every session has this fact; no rule reads a clock. */
public record ReportingDate(LocalDate date) {}
