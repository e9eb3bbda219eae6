package eu.ownfunds.facts.distributions;

/** A class whose multiple fails a condition that takes out every class with a multiple. */
public record MultipleFault(ShareClass share) implements OfShareClass {}
