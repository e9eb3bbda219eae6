package eu.ownfunds.facts.institution;

/** A condition for a specialised debt restructurer is not shown to be met. */
public record RestructurerFails() {}
