package eu.ownfunds.facts.distributions;

/** A non-voting class, outside a joint-stock institution, whose distribution is no multiple of the voting one. */
public record UnlinkedClass(ShareClass share) implements OfShareClass {}
