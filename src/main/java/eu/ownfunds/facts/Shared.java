package eu.ownfunds.facts;

/** A fact that the institution's session derives in the first pass, and that every small session then receives. */
@Internal
public interface Shared {}
