package eu.ownfunds.facts.distributions;

/** A class that is known not to be {@link VotersOnly}. */
public record OpenToOthers(ShareClass share) implements OfShareClass {}
