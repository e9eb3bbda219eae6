package eu.ownfunds.facts.distributions;

/** The answers on the voting instruments of an institution that is not joint-stock; all open if it gives none. */
public record VotingTerms(VotingShares answers) {}
