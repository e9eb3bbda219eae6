package eu.ownfunds.facts.distributions;

/** A class without a multiple that got more than another, in words such as "110% of the dividend of B". */
public record PaidMore(String instrumentId, String words) {}
