package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Subject;

/** An entity that sets its deferred tax off within a tax group. */
public record TaxGroupMember(String taxGroup, String subject, TaxOffset offset) implements Subject {}
