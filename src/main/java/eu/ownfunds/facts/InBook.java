package eu.ownfunds.facts;

/** A fact about one obligor or its exposures. A rule that mentions one runs in the small sessions of the loan book. */
@Internal
public interface InBook {}
