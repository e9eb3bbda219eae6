package eu.ownfunds.facts.distributions;

/** A class that gets no more than the voting instruments do. */
public record PlainClass(ShareClass share) implements OfShareClass {}
