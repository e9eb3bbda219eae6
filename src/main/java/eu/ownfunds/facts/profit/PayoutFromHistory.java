package eu.ownfunds.facts.profit;

/** Neither a decision nor a usable policy says what will be paid, so the history must. */
public record PayoutFromHistory(Profit profit) {}
