package eu.ownfunds.facts.capital;

/** The input says enough about capital for own funds to be computed. */
public record OwnFundsGiven() {}
