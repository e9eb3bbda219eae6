package eu.ownfunds.facts.distributions;

/** No single holder can gather votes without limit. */
public record VotesLimited() {}
