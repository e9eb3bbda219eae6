package eu.ownfunds.facts.institution;

import eu.ownfunds.facts.Shared;

/** The institution may use the derogation for specialised debt restructurers. */
public record RestructurerQualifies() implements Shared {}
