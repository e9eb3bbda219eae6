package eu.ownfunds.facts.distributions;

/** A class that only voting holders can hold, or for which that is waived, where no holder's votes are unlimited. */
public record VotersOnly(ShareClass share) implements OfShareClass {}
